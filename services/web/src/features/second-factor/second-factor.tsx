import { type ReactNode, useState } from 'react';
import {
  api,
  ButtonLink,
  CodeField,
  CurrentPassword,
  DownloadButton,
  Form,
  Page,
  useForm,
  useMessages,
  useProfile,
} from '../../kit/index.ts';
import { messages } from './messages.ts';
import { SetUp } from './set-up.tsx';

function Removal(): ReactNode {
  const t = useMessages(messages);
  const form = useForm({
    initial: { currentPassword: '', code: '' },
    submit: (body, headers) => api.post('/profile/second-factor/removal', { body, headers }),
  });
  return (
    <Form form={form} submit={t.turnOff} danger>
      <CurrentPassword {...form.field('currentPassword')} />
      <CodeField {...form.field('code')} />
    </Form>
  );
}

function RecoveryCodes({ codes }: { codes: string[] }): ReactNode {
  const t = useMessages(messages);
  const text = codes.join('\n');
  return (
    <Page title={t.keep} lead={t.keepLead}>
      <pre>{text}</pre>
      <div className="row">
        <DownloadButton file={() => new File([text], t.fileName)}>{t.download}</DownloadButton>
        <ButtonLink to="/">{t.kept}</ButtonLink>
      </div>
    </Page>
  );
}

export default function SecondFactor(): ReactNode {
  const [t, { secondFactor }] = [useMessages(messages), useProfile()];
  const [codes, setCodes] = useState<string[]>();
  if (codes) return <RecoveryCodes codes={codes} />;
  const back = secondFactor === 'required' ? undefined : { to: '/profile', label: t.profile };
  return (
    <Page title={t.title} lead={t.state[secondFactor]} back={back}>
      {secondFactor === 'on' ? <Removal /> : <SetUp onDone={setCodes} />}
    </Page>
  );
}
