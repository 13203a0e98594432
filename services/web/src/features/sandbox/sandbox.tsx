import { addDays, type WarsawDay } from '@portal/rules';
import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import {
  api,
  Button,
  Card,
  Form,
  MailboxLink,
  Page,
  TextField,
  useForm,
  useFormats,
  useMessages,
  usePortal,
  WorkflowLink,
} from '../../kit/index.ts';
import Invitation from './invitation.tsx';
import { messages } from './messages.ts';

function Clock(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const today = usePortal().today as WarsawDay;
  const form = useForm({
    initial: { day: addDays(today, 1) as string },
    submit: (body) => api.put('/sandbox/clock', { body }),
  });
  return (
    <Card title={t.clock}>
      <p>
        <strong role="status">{t.today(format.day(today))}</strong> {t.clockLead}
      </p>
      <Form form={form} submit={t.moveClock}>
        <TextField {...form.field('day')} label={t.moveTo} type="date" min={today} />
        <div className="row">
          {[1, 8, 15, 31].map((days) => (
            <Button key={days} kind="link" onClick={() => form.set({ day: addDays(today, days) })}>
              {t.inDays(days)}
            </Button>
          ))}
        </div>
      </Form>
    </Card>
  );
}

export default function Sandbox(): ReactNode {
  const t = useMessages(messages);
  if (!usePortal().sandbox) return <Navigate replace to="/" />;
  return (
    <Page title={t.sandbox} lead={t.lead} wide>
      <Invitation />
      <div className="grid">
        <Clock />
        <Card title={t.behind}>
          <p>{t.mailLead}</p>
          <MailboxLink />
          <p>{t.temporalLead}</p>
          <WorkflowLink />
        </Card>
      </div>
    </Page>
  );
}
