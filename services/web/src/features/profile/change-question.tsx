import type { ReactNode } from 'react';
import { api, TextField, useForm, useMessages } from '../../kit/index.ts';
import { Change } from './change.tsx';
import { messages } from './messages.ts';

export default function ChangeQuestion(): ReactNode {
  const t = useMessages(messages);
  const form = useForm({
    initial: { currentPassword: '', question: '', answer: '' },
    submit: (body) => api.put('/profile/security-question', { body }),
  });
  return (
    <Change what="question" form={form}>
      <TextField {...form.field('question')} label={t.newQuestion} autoComplete="off" />
      <TextField {...form.field('answer')} label={t.answer} autoComplete="off" />
    </Change>
  );
}
