import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import {
  api,
  BasisLink,
  Form,
  onAccount,
  Page,
  Refusal,
  TextField,
  useAccount,
  useForm,
  useFormats,
  useMessages,
  usePortal,
} from '../../kit/index.ts';
import { noClaim, PersonFields, useClaimFaults } from './claim.tsx';
import { messages } from './form-messages.ts';

export default function Share(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const [navigate, faultsOf] = [useNavigate(), useClaimFaults()];
  const { account, permissions } = useAccount();
  const { today } = usePortal();
  const form = useForm({
    initial: { ...noClaim, lastDay: '' },
    validate: (values) => ({
      ...faultsOf(values, true),
      lastDay: !!values.lastDay && values.lastDay < today && t.pastDay,
    }),
    submit: ({ lastDay, ...claim }, headers) =>
      api.post('/accounts/{accountId}/shares', {
        ...onAccount(account.id),
        body: { ...claim, lastDay: lastDay || undefined },
        headers,
      }),
    onDone: ({ id }) => navigate(`/procedures/${id}`),
  });
  const { givenName, surname, identifier, lastDay } = form.values;
  const lead = (
    <>
      {t.shareLead} <BasisLink basis={account.kind === 'person' ? '§ 3 ust. 2 pkt 2' : '§ 7 ust. 3 pkt 1'} />
    </>
  );
  return (
    <Page title={t.share} lead={lead}>
      {permissions.manage.allowed ? (
        <Form
          form={form}
          submit={t.share}
          review={[
            [t.account, account.name],
            [t.withWhom, `${givenName} ${surname}`],
            [t.identifier, identifier],
            [t.lastDay, lastDay ? format.day(lastDay) : t.untilRevoked],
          ]}
        >
          <PersonFields form={form} />
          <TextField
            {...form.field('lastDay')}
            label={t.lastDay}
            hint={t.lastDayHint}
            type="date"
            min={today}
            max="2999-12-31"
            optional
          />
        </Form>
      ) : (
        <Refusal decision={permissions.manage} />
      )}
    </Page>
  );
}
