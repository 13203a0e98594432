import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type AccountsActivities, answerRequest, workflowBundlePath } from '@portal/workflows';
import { Client, Connection } from '@temporalio/client';
import { DefaultLogger, NativeConnection, Runtime, Worker } from '@temporalio/worker';
import { check } from '../http.ts';
import type { Operation } from '../load.ts';

const monthMs = 30 * 86_400_000;

/** The portal's task queues are taken, so the baseline has a namespace of its own. */
async function registerNamespace(connection: Connection): Promise<string> {
  const namespace = `bench-${randomUUID()}`;
  const { workflowService } = connection;
  await workflowService.registerNamespace({
    namespace,
    workflowExecutionRetentionPeriod: { seconds: 86_400 as never },
  });
  for (let tries = 1; ; tries++) {
    try {
      await workflowService.describeTaskQueue({ namespace, taskQueue: { name: 'workflows' } });
      return namespace;
    } catch (error) {
      if (tries === 100) throw error;
      await sleep(200);
    }
  }
}

/** The portal's own access-request workflow, with activities that do nothing, no HTTP and no search attributes. */
export async function withEmptyWorkflow<T>(address: string, use: (request: Operation) => Promise<T>): Promise<T> {
  Runtime.install({ logger: new DefaultLogger('ERROR'), shutdownSignals: [] });
  const [connection, native] = await Promise.all([
    Connection.connect({ address }),
    NativeConnection.connect({ address }),
  ]);
  const namespace = await registerNamespace(connection);
  const { workflow } = new Client({ connection, namespace });

  const onAsked = new Map<string, () => void>();
  const answered = new Set<string>();
  const activities: Partial<AccountsActivities> = {
    verifyInRegister: async () => ({ accountId: '' }),
    async askManager(id) {
      onAsked.get(id)?.();
      return { expiresAt: Date.now() + monthMs };
    },
    outcomeOf: async (id) => (answered.has(id) ? 'done' : undefined),
    takeAnswer: async (id) => !!answered.add(id),
  };
  const shared = { connection: native, namespace };
  const [workflows, accounts] = await Promise.all([
    Worker.create({
      ...shared,
      taskQueue: 'workflows',
      workflowBundle: { codePath: workflowBundlePath },
      activities: { msUntil: async () => monthMs },
    }),
    Worker.create({ ...shared, taskQueue: 'accounts', activities }),
  ]);

  async function request(): Promise<void> {
    const id = randomUUID();
    const asked = new Promise<void>((resolve) => onAsked.set(id, resolve));
    const handle = await workflow.start('accessRequest', { workflowId: id, taskQueue: 'workflows', args: [{ id }] });
    await asked;
    const taken = await handle.executeUpdate(answerRequest.name, { args: [{ agree: true }] });
    const outcome: unknown = await handle.result();
    check(taken === true && outcome === 'done', 'the empty workflow ended as', outcome);
  }

  try {
    return await workflows.runUntil(accounts.runUntil(use(request)));
  } finally {
    await Promise.all([connection.close(), native.close()]);
  }
}
