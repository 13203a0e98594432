import type { ReactNode } from 'react';
import { api, Confirmation, Form, Page, TextArea, TextField, useForm, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

const fields = [
  ['subjectPl', 'subject.pl', TextField],
  ['bodyPl', 'body.pl', TextArea],
  ['subjectEn', 'subject.en', TextField],
  ['bodyEn', 'body.en', TextArea],
] as const;

export default function News(): ReactNode {
  const t = useMessages(messages);
  const form = useForm({
    initial: { subjectPl: '', bodyPl: '', subjectEn: '', bodyEn: '' },
    draft: 'news',
    validate: (values) =>
      Object.fromEntries(fields.map(([name, apiName]) => [apiName, !values[name].trim() && t.required])),
    submit: ({ subjectPl, subjectEn, bodyPl, bodyEn }, headers) =>
      api.post('/news', {
        body: { subject: { pl: subjectPl, en: subjectEn }, body: { pl: bodyPl, en: bodyEn } },
        headers,
      }),
  });
  return (
    <Page title={t.title} lead={t.lead}>
      {form.done ? (
        <Confirmation title={t.sent} />
      ) : (
        <Form form={form} submit={t.send} review={fields.map(([name]) => [t[name], form.values[name]])}>
          {fields.map(([name, apiName, Field]) => (
            <Field key={name} {...form.field(name, apiName)} label={t[name]} lang={apiName.slice(-2)} />
          ))}
        </Form>
      )}
    </Page>
  );
}
