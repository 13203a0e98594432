import { uuid4, workflowInfo } from '@temporalio/workflow';
import { type TaskKind, type TaskResult, type TaskSubject, taskKinds } from '../contracts/office.ts';
import { office } from './services.ts';
import { waitFor } from './waiting.ts';

/** Puts a task in the office's queue, escalates it when it is overdue, and waits for as long as it takes. */
export async function waitForClerk<Kind extends TaskKind>(subject: TaskSubject<Kind>): Promise<TaskResult<Kind>> {
  const id = uuid4();
  const { dueAt } = await office.openTask({ ...subject, id, workflowId: workflowInfo().workflowId });
  const what = `the ${taskKinds[subject.kind].role} (${subject.kind})`;
  const completion = () => office.resultOfTask(id);

  const inTime = await waitFor(what, completion, dueAt);
  if (!inTime) await office.escalateTask(id);
  return (inTime ?? (await waitFor(`${what}, overdue`, completion))) as TaskResult<Kind>;
}
