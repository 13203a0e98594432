import type { Schemas } from '@portal/client';
import { type LetterKind, letterKinds } from '@portal/rules';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import {
  Attachments,
  api,
  byId,
  Form,
  Page,
  parseZloty,
  Radios,
  TextArea,
  TextField,
  useForm,
  useFormats,
  useMessages,
  useZlotyCheck,
  ZlotyField,
} from '../../kit/index.ts';
import { backToCase, CaseFor, type FullCase } from '../cases/case-parts.tsx';
import { deskMessages, messages } from './messages.ts';

function LetterForm({ inCase }: { inCase: FullCase }): ReactNode {
  const [t, words, format] = [useMessages(deskMessages), useMessages(messages), useFormats()];
  const [navigate, checkZloty] = [useNavigate(), useZlotyCheck()];
  const taxOf = ({ kind, assessedTax }: { kind: LetterKind; assessedTax: string }) =>
    kind === 'decision' ? parseZloty(assessedTax) : undefined;
  const form = useForm({
    initial: { kind: '' as LetterKind, subject: '', body: '', files: [] as Schemas['File'][], assessedTax: '' },
    draft: `letter.${inCase.id}`,
    validate: ({ kind, subject, body, files, assessedTax }) => ({
      kind: !kind && t.noKind,
      subject: !subject.trim() && t.noSubject,
      body: !body.trim() && files.length === 0 && t.noBody,
      assessedTax: kind === 'decision' && checkZloty(assessedTax),
    }),
    submit({ kind, subject, body, files, assessedTax }, headers) {
      const written = { kind, subject, body: body.trim() || undefined, assessedTax: taxOf({ kind, assessedTax }) };
      return api.post('/cases/{id}/letters', {
        ...byId(inCase.id),
        body: { ...written, fileIds: files.map(({ id }) => id) },
        headers,
      });
    },
    onDone: ({ id }) => navigate(`/desk/letters/${id}`, { replace: true }),
  });
  const { kind, subject, body, files } = form.values;
  const tax = taxOf(form.values);

  return (
    <Page
      title={t.write}
      caption={`${inCase.account.name} · ${inCase.reference}`}
      lead={t.writeLead}
      back={backToCase(inCase)}
    >
      <Form
        form={form}
        submit={t.write}
        review={[
          [t.kind, words.kinds[kind]],
          [t.subject, subject],
          [t.body, body],
          [words.assessedTax, tax !== undefined && format.zloty(tax)],
          [t.files, files.map(({ name }) => name).join('\n')],
        ]}
      >
        <Radios
          {...form.field('kind')}
          label={t.kind}
          options={letterKinds.map((value) => ({ value, label: words.kinds[value], hint: t.instructions[value] }))}
        />
        <TextField {...form.field('subject')} label={t.subject} />
        <TextArea {...form.field('body')} label={t.body} hint={t.bodyHint} rows={12} />
        {kind === 'decision' && <ZlotyField {...form.field('assessedTax')} label={words.assessedTax} />}
        <Attachments {...form.field('files', 'fileIds')} label={t.files} optional />
      </Form>
    </Page>
  );
}

export default function WriteLetter(): ReactNode {
  return <CaseFor>{(inCase) => <LetterForm key={inCase.id} inCase={inCase} />}</CaseFor>;
}
