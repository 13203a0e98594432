import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import { api, Form, TextField, useForm, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export function LookUpForm({ onFound }: { onFound(holder: Schemas['Holder']): unknown }): ReactNode {
  const t = useMessages(messages);
  const form = useForm({
    initial: { identifier: '' },
    submit: (body) => api.post('/holder-lookups', { body }),
    onDone: onFound,
  });
  return (
    <Form form={form} submit={t.find}>
      <TextField {...form.field('identifier')} label={t.identifier} autoComplete="off" short />
    </Form>
  );
}
