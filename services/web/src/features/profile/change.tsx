import type { ReactNode } from 'react';
import { CurrentPassword, Form, type FormState, Notice, Page, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

interface ChangeProps<Values> {
  what: 'password' | 'email' | 'question';
  form: FormState<Values>;
  children: ReactNode;
  afterwards?: ReactNode;
}

/** Each credential is changed on a page of its own, against the current password. */
export function Change<Values extends { currentPassword: string }>({
  what,
  form,
  children,
  afterwards,
}: ChangeProps<Values>): ReactNode {
  const t = useMessages(messages);
  const back = { to: '/profile', label: t.title };
  if (form.done) {
    return (
      <Page title={t.changed[what].title} back={back}>
        <Notice tone="good">{t.changed[what].text}</Notice>
        {afterwards}
      </Page>
    );
  }
  return (
    <Page title={t.change[what]} back={back}>
      <Form form={form} submit={t.save}>
        <CurrentPassword {...form.field('currentPassword')} />
        {children}
      </Form>
    </Page>
  );
}
