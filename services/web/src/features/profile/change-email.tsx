import type { ReactNode } from 'react';
import { api, MailboxLink, TextField, useForm, useMessages } from '../../kit/index.ts';
import { Change } from './change.tsx';
import { messages } from './messages.ts';

export default function ChangeEmail(): ReactNode {
  const t = useMessages(messages);
  const form = useForm({
    initial: { currentPassword: '', email: '' },
    submit: (body, headers) => api.post('/profile/email-changes', { body, headers }),
  });
  return (
    <Change what="email" form={form} afterwards={<MailboxLink />}>
      <TextField {...form.field('email')} label={t.newEmail} type="email" autoComplete="email" />
    </Change>
  );
}
