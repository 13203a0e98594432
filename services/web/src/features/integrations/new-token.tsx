import type { Schemas } from '@portal/client';
import { addMonths, type WarsawDay } from '@portal/rules';
import type { ReactNode } from 'react';
import {
  api,
  Checkboxes,
  Form,
  Page,
  TextField,
  useForm,
  useMessages,
  useMyAccounts,
  usePortal,
} from '../../kit/index.ts';
import { AccountChoice } from './accounts.tsx';
import { messages, tokenMessages } from './messages.ts';
import { Secret } from './secret.tsx';

type Action = Schemas['Token']['actions'][number];

export default function NewToken(): ReactNode {
  const [t, common, { today }, mine] = [
    useMessages(tokenMessages),
    useMessages(messages),
    usePortal(),
    useMyAccounts(),
  ];
  const allIds = async () => (await mine.refetch({ throwOnError: true })).data?.map(({ id }) => id) ?? [];
  const form = useForm({
    initial: {
      name: '',
      actions: ['view'] as Action[],
      all: false,
      accountIds: [] as string[],
      lastDay: addMonths(today as WarsawDay, 12) as string,
    },
    validate: ({ actions, all, accountIds }) => ({
      actions: actions.length === 0 && t.chooseAction,
      accountIds: !all && accountIds.length === 0 && common.chooseAccount,
    }),
    submit: async ({ all, ...body }, headers) =>
      api.post('/tokens', { body: all ? { ...body, accountIds: await allIds() } : body, headers }),
  });
  const back = { to: '/profile/tokens', label: t.title };
  if (form.result) {
    return (
      <Page title={t.made} lead={t.madeLead} back={back}>
        <Secret text={form.result.token} />
      </Page>
    );
  }
  const actions = Object.entries(t.actions).map(([value, label]) => ({ value: value as Action, label }));
  return (
    <Page title={t.add} lead={t.lead} back={back}>
      <Form form={form} submit={t.add}>
        <TextField {...form.field('name')} label={t.name} hint={t.nameHint} />
        <Checkboxes {...form.field('actions')} label={t.may} options={actions} />
        <AccountChoice form={form} allHint={t.allHint} />
        <TextField {...form.field('lastDay')} label={t.lastDay} hint={t.lastDayHint} type="date" min={today} short />
      </Form>
    </Page>
  );
}
