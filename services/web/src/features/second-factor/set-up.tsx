import type { ReactNode } from 'react';
import { api, CurrentPassword, Form, QrCode, TextField, useForm, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

interface SetUpProps {
  onDone(recoveryCodes: string[]): void;
}

function Confirm({ secret, uri, onDone }: SetUpProps & { secret: string; uri: string }): ReactNode {
  const t = useMessages(messages);
  const form = useForm({
    initial: { code: '' },
    submit: (body, headers) => api.post('/profile/second-factor/confirmation', { body, headers }),
    onDone: ({ recoveryCodes }) => onDone(recoveryCodes),
  });
  return (
    <Form form={form} submit={t.turnOn}>
      <p>{t.scan}</p>
      <QrCode text={uri} label={t.qr} />
      <p>
        {t.orType} <code>{secret.replace(/.{4}(?=.)/g, '$& ')}</code>
      </p>
      <TextField
        {...form.field('code')}
        label={t.firstCode}
        hint={t.endsSessions}
        inputMode="numeric"
        autoComplete="one-time-code"
        short
      />
    </Form>
  );
}

export function SetUp({ onDone }: SetUpProps): ReactNode {
  const t = useMessages(messages);
  const form = useForm({
    initial: { currentPassword: '' },
    submit: (body, headers) => api.post('/profile/second-factor', { body, headers }),
  });
  if (form.result) return <Confirm {...form.result} onDone={onDone} />;
  return (
    <Form form={form} submit={t.next}>
      <CurrentPassword {...form.field('currentPassword')} />
    </Form>
  );
}
