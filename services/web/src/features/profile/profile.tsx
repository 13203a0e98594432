import type { ReactNode } from 'react';
import { Link } from 'react-router';
import {
  api,
  Checkbox,
  chosenLanguage,
  DownloadButton,
  Facts,
  Form,
  Page,
  Radios,
  Section,
  Slot,
  useForm,
  useFormats,
  useMessages,
  useProfile,
} from '../../kit/index.ts';
import { messages } from './messages.ts';
import { Sessions } from './sessions.tsx';

const languages = [
  { value: 'pl', label: 'Polski' },
  { value: 'en', label: 'English' },
] as const;

function Preferences(): ReactNode {
  const t = useMessages(messages);
  const { language, newsConsent, role } = useProfile();
  const form = useForm({
    initial: { language, newsConsent },
    submit: (body) => api.patch('/profile', { body }),
    onDone: (saved) => chosenLanguage.set(saved.language),
  });
  const saved = form.done && form.values.language === language && form.values.newsConsent === newsConsent;
  return (
    <Form form={form} submit={t.save} actions={<span role="status">{saved && t.saved}</span>}>
      <Radios {...form.field('language')} label={t.language} options={languages} />
      {role === 'user' && <Checkbox {...form.field('newsConsent')} label={t.news} />}
    </Form>
  );
}

export default function Profile(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const profile = useProfile();
  const { holder } = profile;
  const changeable = (value: string | null, page: keyof typeof t.change) =>
    value && (
      <span className="row apart">
        <span>{value}</span>
        <Link to={page}>{t.change[page]}</Link>
      </span>
    );
  return (
    <Page title={t.title} lead={t.since(profile.name, format.day(profile.openedAt))}>
      <Section title={t.signingIn}>
        <Facts
          rows={[
            [t.login, profile.login],
            [t.password, changeable('••••••••••••', 'password')],
            [t.email, changeable(profile.email, 'email')],
            [t.question, changeable(profile.question, 'question')],
          ]}
        />
      </Section>
      <Section title={t.preferences}>
        <Preferences />
      </Section>
      {holder && (
        <Section title={t.statements}>
          <p>{t.statementsLead}</p>
          <DownloadButton file={() => api.get('/profile/statements')}>{t.downloadStatements}</DownloadButton>
        </Section>
      )}
      <Sessions />
      <Slot name="profile.sections" profile={profile} />
    </Page>
  );
}
