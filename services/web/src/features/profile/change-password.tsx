import type { ReactNode } from 'react';
import { api, NewPassword, useForm, useMessages } from '../../kit/index.ts';
import { Change } from './change.tsx';
import { messages } from './messages.ts';

export default function ChangePassword(): ReactNode {
  const t = useMessages(messages);
  const form = useForm({
    initial: { currentPassword: '', password: '' },
    submit: (body) => api.put('/profile/password', { body }),
  });
  return (
    <Change what="password" form={form}>
      <NewPassword {...form.field('password')} label={t.newPassword} />
    </Change>
  );
}
