import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { api, BasisLink, Form, Page, Radios, TextField, useForm, useMessages } from '../../kit/index.ts';
import { type Claim, noClaim, PersonFields, useClaimFaults } from './claim.tsx';
import { messages } from './form-messages.ts';

const kinds = ['person', 'entity'] as const;

export default function RequestAccess(): ReactNode {
  const t = useMessages(messages);
  const [navigate, faultsOf] = [useNavigate(), useClaimFaults()];
  const given: { claim?: Claim } | null = useLocation().state;
  const form = useForm({
    initial: { kind: 'person' as (typeof kinds)[number], ...noClaim, ...given?.claim },
    validate: (values) => faultsOf(values, values.kind === 'person'),
    submit: ({ kind, ...claim }, headers) =>
      api.post('/access-requests', { body: kind === 'person' ? claim : { identifier: claim.identifier }, headers }),
    onDone: ({ id }) => navigate(`/procedures/${id}`),
  });
  const ofPerson = form.values.kind === 'person';
  return (
    <Page title={t.request} lead={t.requestLead} back={{ to: '/access', label: t.requests }}>
      <Form form={form} submit={t.sendRequest}>
        <Radios
          {...form.field('kind')}
          label={t.whose}
          options={kinds.map((value) => ({ value, label: t.holders[value] }))}
        />
        {ofPerson ? (
          <PersonFields form={form} />
        ) : (
          <TextField {...form.field('identifier')} label="NIP" inputMode="numeric" short />
        )}
        <p className="muted">
          {t.viewOnly} <BasisLink basis={ofPerson ? '§ 3 ust. 2 pkt 1' : '§ 7 ust. 3 pkt 2'} />
        </p>
      </Form>
    </Page>
  );
}
