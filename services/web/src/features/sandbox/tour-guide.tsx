import { type ReactNode, useEffect } from 'react';
import { Button, MailboxLink, Problem, useGet, useMessages, useSession, WorkflowLink } from '../../kit/index.ts';
import { messages } from './messages.ts';
import { castOf, type Place, steps, tour, useGoToStep } from './tour.ts';

/** Stays above every page while the tour lasts. */
export function TourGuide({ place }: { place: Place }): ReactNode {
  const t = useMessages(messages);
  const go = useGoToStep();
  const cast = castOf(useGet('/sandbox/demo-logins').data?.items);
  const asJan = useSession().profile?.login === cast?.jan.login;
  const requests = useGet('/procedures', { params: { query: { kind: 'request' } } }, { enabled: !!cast && asJan });
  const workflowId = requests.data?.items.find(
    ({ claim }) => claim.account?.identifier === cast?.anna.identifier,
  )?.workflowId;
  useEffect(() => {
    if (workflowId && workflowId !== place.workflowId) tour.set({ ...place, workflowId });
  }, [workflowId, place]);

  const [step, next] = [steps[place.step], steps[place.step + 1]];
  if (!step || !cast) return null;
  return (
    <div className="card tour">
      <p role="status">
        <strong>
          {t.stepOf(place.step + 1, steps.length)}: {t.steps[step].title}.
        </strong>{' '}
        {t.steps[step].detail} {step === 'record' && t.numbers(cast.anna.identifier ?? '', cast.jan.identifier ?? '')}
      </p>
      <Problem error={go.error} />
      <div className="row">
        {next && (
          <Button kind="secondary" busy={go.isPending} onClick={() => go.mutate(place.step + 1)}>
            {t.next}: {t.steps[next].title}
          </Button>
        )}
        <MailboxLink />
        <WorkflowLink id={place.workflowId} />
        <Button kind="link" onClick={() => tour.set(null)}>
          {t.endTour}
        </Button>
      </div>
    </div>
  );
}
