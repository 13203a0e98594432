import { type Logger, NativeConnection, Runtime, Worker, type WorkerOptions } from '@temporalio/worker';
import type { Config } from '../config.ts';
import type { Log } from '../log.ts';
import { startLoop } from '../loop.ts';
import { connectionOptions } from './workflows.ts';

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

/** Keeps the workers running, from whenever Temporal can first be reached. */
export function startWorkers(config: Config, log: Log, specs: WorkerSpec[]): Workers {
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
