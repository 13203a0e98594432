import type { ReactNode } from 'react';
import { Button, Card, Problem, Timeline, useGet, useMessages, usePortal } from '../../kit/index.ts';
import DemoPeople from './demo-people.tsx';
import { messages } from './messages.ts';
import { castOf, steps, useGoToStep } from './tour.ts';

export default function Invitation(): ReactNode {
  const t = useMessages(messages);
  const { sandbox } = usePortal();
  const go = useGoToStep();
  const people = useGet('/sandbox/demo-logins', undefined, { enabled: !!sandbox });
  if (!sandbox) return null;
  return (
    <div className="grid">
      {castOf(people.data?.items) && (
        <Card title={t.tour}>
          <p>{t.tourLead}</p>
          <Timeline steps={steps.map((step) => ({ title: t.steps[step].title, state: 'future' }))} />
          <Problem error={go.error} />
          <Button busy={go.isPending} onClick={() => go.mutate(0)}>
            {t.startTour}
          </Button>
        </Card>
      )}
      <DemoPeople />
    </div>
  );
}
