import type { ReactNode } from 'react';
import { api, Form, Page, TextField, useForm, useMessages } from '../../kit/index.ts';
import { AccountChoice } from './accounts.tsx';
import { messages, webhookMessages } from './messages.ts';
import { Secret } from './secret.tsx';

export default function NewWebhook(): ReactNode {
  const [t, common] = [useMessages(webhookMessages), useMessages(messages)];
  const form = useForm({
    initial: { url: '', all: true, accountIds: [] as string[] },
    validate: ({ all, accountIds }) => ({ accountIds: !all && accountIds.length === 0 && common.chooseAccount }),
    submit: ({ url, all, accountIds }, headers) =>
      api.post('/webhooks', { body: { url, accountIds: all ? [] : accountIds }, headers }),
  });
  const back = { to: '/profile/webhooks', label: t.title };
  if (form.result) {
    return (
      <Page title={t.made} lead={t.madeLead} back={back}>
        <Secret text={form.result.secret} />
      </Page>
    );
  }
  return (
    <Page title={t.add} lead={t.lead} back={back}>
      <Form form={form} submit={t.add}>
        <TextField {...form.field('url')} label={t.url} hint={t.urlHint} type="url" />
        <AccountChoice form={form} allHint={t.allHint} />
      </Form>
    </Page>
  );
}
