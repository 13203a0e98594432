import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, Checkbox, Form, Page, TextField, useForm, useMessages } from '../../kit/index.ts';
import { backTo, type Holder, HolderFor } from '../holders/holder-for.tsx';
import { MatterField } from './matters.tsx';
import { deskMessages, messages } from './messages.ts';

function OpenCaseForm({ holder }: { holder: Holder }): ReactNode {
  const [t, words, navigate] = [useMessages(deskMessages), useMessages(messages), useNavigate()];
  const form = useForm({
    initial: { matter: '', title: '', complex: false },
    validate: ({ matter }) => ({ matter: !matter && words.noMatter }),
    submit: (values, headers) => api.post('/cases', { body: { ...values, accountId: holder.id }, headers }),
    onDone: ({ id }) => navigate(`/desk/cases/${id}`),
  });
  return (
    <Page title={t.open} back={backTo(holder)}>
      <Form form={form} submit={t.open}>
        <MatterField {...form.field('matter')} />
        <TextField {...form.field('title')} label={t.title} />
        <Checkbox {...form.field('complex')} label={words.complex} hint={words.complexHint} />
      </Form>
    </Page>
  );
}

export default function OpenCase(): ReactNode {
  return <HolderFor>{(holder) => <OpenCaseForm holder={holder} />}</HolderFor>;
}
