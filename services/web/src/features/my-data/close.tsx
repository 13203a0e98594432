import type { ReactNode } from 'react';
import {
  api,
  Checkbox,
  CurrentPassword,
  Form,
  Page,
  Section,
  useForm,
  useMessages,
  useProfile,
} from '../../kit/index.ts';
import { Export } from './export-card.tsx';
import { messages } from './messages.ts';

function Consequences({ title, points }: { title: string; points: Record<string, string> }): ReactNode {
  return (
    <Section title={title}>
      <ul>
        {Object.values(points).map((point) => (
          <li key={point}>{point}</li>
        ))}
      </ul>
    </Section>
  );
}

export default function Close(): ReactNode {
  const [t, { id }] = [useMessages(messages), useProfile()];
  const form = useForm({
    initial: { currentPassword: '', understood: false },
    validate: ({ understood }) => ({ understood: !understood && t.confirm }),
    submit: ({ currentPassword }) => api.post('/profile/closure', { body: { currentPassword } }),
    // A fresh page, as after signing out. Until it comes, no query may find the session gone and ask for a password.
    onDone: () => new Promise(() => location.assign('/profile-closed')),
  });
  return (
    <Page title={t.closing} lead={t.lead} back={{ to: '/profile', label: t.profile }}>
      <Consequences title={t.goes} points={t.going} />
      <Consequences title={t.stays} points={t.staying} />
      <Export accountId={id} />
      <Form form={form} submit={t.close} danger>
        <CurrentPassword {...form.field('currentPassword')} />
        <Checkbox {...form.field('understood')} label={t.understood} />
      </Form>
    </Page>
  );
}
