import {
  ApplicationFailure,
  Client,
  Connection,
  WorkflowExecutionAlreadyStartedError,
  WorkflowNotFoundError,
  WorkflowUpdateFailedError,
} from '@temporalio/client';
import { defineSearchAttributeKey, type SearchAttributePair } from '@temporalio/common';
import type { Config } from '../config.ts';
import { problem } from '../http/problems.ts';
import type { Log } from '../log.ts';
import { registerSearchAttributes } from './search.ts';

export const workflowQueue = 'workflows';

export interface WorkflowStart {
  type: string;
  /** Derived from the row that it serves, so that it can start only once. */
  workflowId: string;
  input: { id: string; accountId?: string };
  summary: string;
}

/** Starts the workflow, or without `start`, nudges it. */
export interface WorkflowCommand {
  workflowId: string;
  start?: WorkflowStart;
  trace?: string;
}

/** The phantom member ties an update's name to its types. */
interface WorkflowUpdate<Input, Result> {
  name: string;
  handler?: (input: Input) => Promise<Result>;
}

export interface Workflows {
  dispatch(commands: WorkflowCommand[]): Promise<void>;
  /** Undefined when the workflow is over, or turns the update down as late. */
  update<Input, Result>(
    workflowId: string,
    update: WorkflowUpdate<Input, Result>,
    input: Input,
  ): Promise<Result | undefined>;
  /** Whether the workflow is over, or waits for a person, a date or an outside party. */
  isAtRest(workflowId: string): Promise<boolean>;
  close(): Promise<void>;
}

export function connectionOptions(config: Config): { address: string; tls: boolean; apiKey?: string } {
  return { address: config.TEMPORAL_ADDRESS, tls: config.TEMPORAL_TLS, apiKey: config.TEMPORAL_API_KEY };
}

function attributesOf({ input: { accountId } }: WorkflowStart): SearchAttributePair[] {
  const pair = (name: string, value: string) => ({ key: defineSearchAttributeKey(name, 'KEYWORD'), value });
  return [pair('WaitingFor', 'nothing'), ...(accountId ? [pair('AccountId', accountId)] : [])];
}

/** `onTouch` hears of each workflow that was given something to do. */
export function connectWorkflows(config: Config, log: Log, onTouch: (workflowId: string) => void): Workflows {
  const connection = Connection.lazy(connectionOptions(config));
  const { workflow } = new Client({ connection, namespace: config.TEMPORAL_NAMESPACE });
  const within = <T>(ms: number, call: () => Promise<T>) => connection.withDeadline(Date.now() + ms, call);

  // Workflows run without search attributes for as long as the namespace lacks them.
  let searchable = Promise.resolve(false);
  let askedAt = 0;
  async function ensureSearchable(): Promise<void> {
    if (Date.now() - askedAt < 60_000 || (await searchable)) return;
    askedAt = Date.now();
    searchable = within(5000, () => registerSearchAttributes(connection, config.TEMPORAL_NAMESPACE)).then(
      () => true,
      (err: unknown) => {
        log.warn({ err }, 'the search attributes could not be registered');
        return false;
      },
    );
  }
  void ensureSearchable();

  async function send({ workflowId, start, trace }: WorkflowCommand): Promise<void> {
    try {
      if (!start) await workflow.getHandle(workflowId).signal('nudge');
      else {
        await workflow.start(start.type, {
          workflowId,
          taskQueue: workflowQueue,
          args: [start.input],
          staticSummary: start.summary,
          memo: trace ? { trace } : undefined,
          typedSearchAttributes: (await searchable) ? attributesOf(start) : undefined,
          workflowIdReusePolicy: 'REJECT_DUPLICATE',
        });
      }
    } catch (error) {
      const moot = start ? WorkflowExecutionAlreadyStartedError : WorkflowNotFoundError;
      if (!(error instanceof moot)) throw error;
    }
    onTouch(workflowId);
  }

  return {
    async dispatch(commands) {
      await ensureSearchable();
      // Starts go first, so that a nudge in the same batch finds its workflow.
      for (const batch of [commands.filter(({ start }) => start), commands.filter(({ start }) => !start)]) {
        await within(10_000, () => Promise.all(batch.map(send)));
      }
    },
    async update<Input, Result>(workflowId: string, { name }: WorkflowUpdate<Input, Result>, input: Input) {
      try {
        return await within(30_000, () =>
          workflow.getHandle(workflowId).executeUpdate<Result, [Input]>(name, { args: [input] }),
        );
      } catch (error) {
        const refused = error instanceof WorkflowUpdateFailedError && error.cause instanceof ApplicationFailure;
        if (refused || error instanceof WorkflowNotFoundError) return undefined;
        throw problem('unavailable', { cause: error, retryAfter: 5 });
      } finally {
        onTouch(workflowId);
      }
    },
    async isAtRest(workflowId) {
      try {
        const { status, raw } = await within(10_000, () => workflow.getHandle(workflowId).describe());
        const busy = raw.pendingWorkflowTask || raw.pendingActivities?.some(({ attempt }) => (attempt ?? 1) <= 1);
        return status.name !== 'RUNNING' || !busy;
      } catch (error) {
        if (error instanceof WorkflowNotFoundError) return true;
        throw error;
      }
    },
    close: () => connection.close(),
  };
}
