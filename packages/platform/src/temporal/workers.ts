import { ApplicationFailure, defaultPayloadConverter } from '@temporalio/common';
import {
  type ActivityInterceptorsFactory,
  type Logger,
  NativeConnection,
  Runtime,
  Worker,
  type WorkerOptions,
} from '@temporalio/worker';
import type { Clock } from '../clock.ts';
import type { Config } from '../config.ts';
import type { Log } from '../log.ts';
import { startLoop } from '../loop.ts';
import { inSpan } from '../observe/tracing.ts';
import type { SandboxClock } from '../sandbox/clock.ts';
import { connectionOptions, workflowQueue } from './workflows.ts';

export type WorkerSpec = Pick<WorkerOptions, 'taskQueue' | 'activities' | 'workflowBundle'>;

export interface Workers {
  stop(): Promise<void>;
}

function loggerOf(log: Log): Logger {
  const levels = { TRACE: 'trace', DEBUG: 'debug', INFO: 'debug', WARN: 'warn', ERROR: 'error' } as const;
  const write: Logger['log'] = (level, message, meta) => {
    const { error: err, ...fields } = meta ?? {};
    // A service's worker runs activities only, which is no cause for a warning.
    if (!message.startsWith('No workflows registered')) log[levels[level]]({ ...fields, err }, message);
  };
  return {
    log: write,
    trace: (message, meta) => write('TRACE', message, meta),
    debug: (message, meta) => write('DEBUG', message, meta),
    info: (message, meta) => write('INFO', message, meta),
    warn: (message, meta) => write('WARN', message, meta),
    error: (message, meta) => write('ERROR', message, meta),
  };
}

/** Runs the workflows, and tells them how long they have to wait by the portal's clock. */
export function workflowWorker(codePath: string, clock: Clock, sandboxClock?: SandboxClock): WorkerSpec {
  async function msUntil({ workflowId, at }: { workflowId: string; at: number }): Promise<number> {
    if (at > clock.now().getTime()) await sandboxClock?.setAlarm({ workflowId, ringsAt: new Date(at) });
    return at - clock.now().getTime();
  }
  return { taskQueue: workflowQueue, workflowBundle: { codePath }, activities: { msUntil } };
}

/** An error's own words may quote a row, and Temporal would keep them in the history. They go to the log alone. */
function observeActivities(log: Log): ActivityInterceptorsFactory {
  return ({ info: { activityType } }) => ({
    inbound: {
      execute(input, next) {
        const { traceparent } = input.headers;
        const trace = traceparent && defaultPayloadConverter.fromPayload<string>(traceparent);
        return inSpan(`activity ${activityType}`, trace, () => next(input)).catch((err: unknown) => {
          log.warn({ err, activityType }, 'an activity failed, and will be tried again');
          throw ApplicationFailure.retryable("It failed: see the service's log", (err as Error).name);
        });
      },
    },
  });
}

/** Keeps the workers running, from whenever Temporal can first be reached. */
export function startWorkers(config: Config, log: Log, specs: WorkerSpec[]): Workers {
  if (specs.length === 0) return { stop: async () => {} };
  Runtime.install({
    logger: loggerOf(log),
    // The portal stops its parts itself, in order.
    shutdownSignals: [],
    telemetryOptions: { logging: { filter: { core: 'WARN', other: 'WARN' }, forward: {} } },
  });
  let workers: Worker[] = [];
  let stopping = false;

  function shutDown(): void {
    for (const worker of workers) if (worker.getState() === 'RUNNING') worker.shutdown();
  }

  const loop = startLoop('temporal workers', 1000, log, async () => {
    const connection = await NativeConnection.connect(connectionOptions(config));
    const shared = {
      connection,
      namespace: config.TEMPORAL_NAMESPACE,
      maxConcurrentActivityTaskExecutions: 16,
      maxCachedWorkflows: 500,
      stickyQueueScheduleToStartTimeout: 2000,
      shutdownGraceTime: 3000,
      interceptors: { activity: [observeActivities(log)] },
    };
    workers = await Promise.all(specs.map((spec) => Worker.create({ ...shared, ...spec })));
    // When one worker fails the rest follow, and the loop starts them all afresh.
    const runs = Promise.allSettled(workers.map((worker) => worker.run().finally(shutDown)));
    if (stopping) shutDown();
    const failure = (await runs).find((run) => run.status === 'rejected');
    await connection.close();
    if (failure) throw failure.reason;
  });

  return {
    stop() {
      stopping = true;
      shutDown();
      return loop.stop();
    },
  };
}
