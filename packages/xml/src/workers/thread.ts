import { Worker } from 'node:worker_threads';
import { packageFile, runsFromSource } from '../package-files.ts';
import { createFormFilter, packFiles } from './handover.ts';
import { DeadlinePassed, type Job, type Reply, type ThreadSettings } from './jobs.ts';

export interface Thread {
  /** One batch at a time. After a rejection the thread is of no more use. */
  run(jobs: Job[], deadlineMs: number): Promise<unknown[]>;
  stop(): Promise<unknown>;
}

export function startThread(settings: ThreadSettings): Thread {
  const worker = new Worker(packageFile(runsFromSource ? 'source-worker/start.js' : 'dist/worker.js'), {
    execArgv: [],
    workerData: settings,
  });
  const withoutKnownForms = createFormFilter();
  let failure: Error | undefined;
  let waiting: { resolve(results: unknown[]): void; reject(error: Error): void } | undefined;
  const nextReply = () =>
    new Promise<unknown[]>((resolve, reject) => {
      if (failure) reject(failure);
      else waiting = { resolve, reject };
    });

  const ready = nextReply();
  const fail = (error: Error) => {
    failure ??= error;
    waiting?.reject(error);
  };
  worker.on('message', (reply: Reply) =>
    'error' in reply ? fail(new Error(reply.error)) : waiting?.resolve(reply.results),
  );
  worker.on('error', fail);
  worker.on('exit', () => fail(new Error('The XML worker thread has stopped')));

  return {
    async run(jobs, deadlineMs) {
      worker.ref();
      await ready;
      const { packed, buffer } = await packFiles(jobs.map(withoutKnownForms));
      worker.postMessage(packed, [buffer]);
      const timer = setTimeout(
        () => fail(new DeadlinePassed(`Reading the file took over ${deadlineMs} ms`)),
        deadlineMs,
      );
      try {
        return await nextReply();
      } finally {
        clearTimeout(timer);
        worker.unref();
      }
    },
    stop: () => worker.terminate(),
  };
}
