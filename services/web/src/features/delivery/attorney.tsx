import type { Schemas } from '@portal/client';
import { accountKindOf } from '@portal/rules';
import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import {
  BasisLink,
  byId,
  Form,
  Loaded,
  Notice,
  ownProblem,
  Page,
  Radios,
  TextField,
  useForm,
  useGet,
  useMessages,
} from '../../kit/index.ts';
import { consentToDelivery } from './consent.ts';
import { Meaning } from './meaning.tsx';
import { messages } from './messages.ts';

function ConsentForm({ inCase }: { inCase?: Schemas['Case'] }): ReactNode {
  const [t, navigate] = [useMessages(messages), useNavigate()];
  const form = useForm({
    initial: {
      caseReference: inCase?.reference ?? '',
      kind: accountKindOf(inCase?.account.id ?? ''),
      givenName: '',
      surname: '',
      identifier: '',
    },
    async submit({ caseReference, kind, identifier, givenName, surname }) {
      const party = kind === 'person' ? { identifier, givenName, surname } : { identifier };
      const procedure = await consentToDelivery({ asAttorney: { caseReference, party } });
      if (procedure.state === 'not-matched') throw ownProblem(t.notMatched);
      return procedure;
    },
    onDone: ({ id, state }) => navigate(state === 'refused' ? `/procedures/${id}` : '/delivery'),
  });
  const isPerson = form.values.kind === 'person';
  const kinds = (['person', 'entity'] as const).map((value) => ({ value, label: t[value] }));
  const party = (name: 'givenName' | 'surname' | 'identifier') => ({
    ...form.field(name, `asAttorney.party.${name}`),
    autoComplete: 'off',
  });
  return (
    <Form form={form} submit={t.consent}>
      <TextField {...form.field('caseReference', 'asAttorney.caseReference')} label={t.caseReference} />
      <Radios {...form.field('kind')} label={t.partyKind} options={kinds} />
      {isPerson && <TextField {...party('givenName')} label={t.givenName} />}
      {isPerson && <TextField {...party('surname')} label={t.surname} />}
      <TextField {...party('identifier')} label={isPerson ? t.personNumber : t.entityNumber} short />
      <Meaning />
      {isPerson && (
        <Notice tone="warn">
          {t.shutsOut} <BasisLink basis="§ 6 ust. 2" />
        </Notice>
      )}
    </Form>
  );
}

export default function AttorneyConsent(): ReactNode {
  const t = useMessages(messages);
  const caseId = useSearchParams()[0].get('case');
  const inCase = useGet('/cases/{id}', byId(caseId ?? ''), { enabled: !!caseId });
  return (
    <Page title={t.add} lead={t.attorneyFormLead} back={{ to: '/delivery', label: t.title }}>
      {caseId ? <Loaded query={inCase}>{(known) => <ConsentForm inCase={known} />}</Loaded> : <ConsentForm />}
    </Page>
  );
}
