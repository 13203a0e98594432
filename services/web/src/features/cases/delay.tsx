import { addDays, type WarsawDay } from '@portal/rules';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, byId, Form, Page, TextArea, TextField, useForm, useFormats, useMessages } from '../../kit/index.ts';
import { backToCase, CaseFor, type FullCase } from './case-parts.tsx';
import { deskMessages } from './messages.ts';

function DelayForm({ inCase }: { inCase: FullCase }): ReactNode {
  const [t, format, navigate] = [useMessages(deskMessages), useFormats(), useNavigate()];
  const form = useForm({
    initial: { dueOn: '', reason: '' },
    submit: (body, headers) => api.post('/cases/{id}/delays', { ...byId(inCase.id), body, headers }),
    onDone: () => navigate(backToCase(inCase).to),
  });
  return (
    <Page title={t.delay} caption={inCase.reference} lead={t.delayLead} back={backToCase(inCase)}>
      <Form form={form} submit={t.delay}>
        <TextField
          {...form.field('dueOn')}
          type="date"
          min={addDays(inCase.dueOn as WarsawDay, 1)}
          label={t.newDay}
          hint={t.nowDue(format.day(inCase.dueOn))}
        />
        <TextArea {...form.field('reason')} label={t.reason} />
      </Form>
    </Page>
  );
}

export default function Delay(): ReactNode {
  return <CaseFor>{(inCase) => <DelayForm inCase={inCase} />}</CaseFor>;
}
