import { Worker } from 'node:worker_threads';
import { packageFile, runsFromSource } from '../package-files.ts';
import { DeadlinePassed, type Job, type Reply } from './jobs.ts';

export interface Thread {
  /** One job at a time. After a rejection the thread is of no more use. */
  run(job: Job, deadlineMs: number): Promise<unknown>;
  stop(): Promise<unknown>;
}

export function startThread(): Thread {
  const worker = new Worker(packageFile(runsFromSource ? 'source-worker/start.js' : 'dist/worker.js'), {
    execArgv: [],
  });
  const schemasSent = new Set<string>();
  let waiting: { resolve(result: unknown): void; reject(error: Error): void } | undefined;
  const nextReply = () =>
    new Promise((resolve, reject) => {
      waiting = { resolve, reject };
    });

  let ready = nextReply();
  const fail = (error: Error) => {
    waiting?.reject(error);
    ready = Promise.reject(error);
    ready.catch(() => {});
  };
  worker.on('message', (reply: Reply) =>
    'error' in reply ? fail(new Error(reply.error)) : waiting?.resolve(reply.result),
  );
  worker.on('error', fail);
  worker.on('exit', () => fail(new Error('The XML worker thread has stopped')));

  /** A schema's files cross to a thread once. */
  function withoutKnownSchemas(job: Job): Job {
    if (job.kind !== 'check') return job;
    const forms = job.forms.map((form) =>
      schemasSent.has(form.schema.digest) ? { ...form, schema: { ...form.schema, files: {} } } : form,
    );
    for (const { schema } of forms) schemasSent.add(schema.digest);
    return { ...job, forms };
  }

  return {
    async run(job, deadlineMs) {
      worker.ref();
      await ready;
      // One exact copy, handed over: a view would take its whole buffer along, and be copied twice.
      const bytes = new Uint8Array(job.bytes);
      worker.postMessage({ ...withoutKnownSchemas(job), bytes }, [bytes.buffer]);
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
