import { type ReactNode, Suspense, useState } from 'react';
import { Link, useParams } from 'react-router';
import {
  api,
  Button,
  byId,
  Facts,
  Loading,
  Notice,
  Page,
  PageFor,
  Problem,
  useAction,
  useFormats,
  useGet,
  useMessages,
  useProfile,
  WorkflowLink,
} from '../../kit/index.ts';
import { Decided, DecisionForm } from './decision.tsx';
import { Due } from './due.tsx';
import { messages } from './messages.ts';
import { taskViews, titleOf } from './registry.ts';
import type { Task } from './task-kind.ts';
import './desk.css';

function Handling({ task }: { task: Task }): ReactNode {
  const [t, format, me] = [useMessages(messages), useFormats(), useProfile()];
  const [justNow, setJustNow] = useState(false);
  const isMine = task.claimedBy?.id === me.id;
  const claim = useAction(() =>
    isMine ? api.delete('/tasks/{id}/claim', byId(task.id)) : api.put('/tasks/{id}/claim', byId(task.id)),
  );
  if (task.completedAt) return <Decided task={task} justNow={justNow} />;

  const claimedByOther = task.claimedBy && !isMine && t.claimedByOther(task.claimedBy.name);
  const hindrance = task.role === me.role ? claimedByOther : t.otherRole[task.role];
  return (
    <>
      <Facts
        rows={[
          [t.opened, format.instant(task.openedAt)],
          [t.due, <Due key="due" task={task} />],
          [t.claimedBy, isMine ? t.you : (task.claimedBy?.name ?? t.nobody)],
        ]}
      />
      {hindrance ? (
        <Notice tone="warn">{hindrance}</Notice>
      ) : (
        <>
          <Button kind="secondary" busy={claim.isPending} onClick={() => claim.mutate()}>
            {isMine ? t.release : t.claim}
          </Button>
          <Problem error={claim.error} />
          <hr />
          <DecisionForm task={task} onDone={() => setJustNow(true)} />
        </>
      )}
    </>
  );
}

function TaskPage({ task }: { task: Task }): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const View = taskViews.get(task.kind);
  const account = task.account && <Link to={`/desk/holders/${task.account.id}`}>{task.account.name}</Link>;
  return (
    <Page title={format.text(titleOf(task))} lead={account} back={{ to: '/desk', label: t.queue }} wide>
      <div className="task">
        {View && (
          <div className="stack">
            <Suspense fallback={<Loading />}>
              <View task={task} />
            </Suspense>
          </div>
        )}
        <section className="card" aria-label={t.task}>
          <Handling task={task} />
          <WorkflowLink id={task.workflowId} />
        </section>
      </div>
    </Page>
  );
}

export default function TaskRoute(): ReactNode {
  const { id = '' } = useParams();
  return <PageFor query={useGet('/tasks/{id}', byId(id))}>{(task) => <TaskPage key={task.id} task={task} />}</PageFor>;
}
