// What crosses to a thread is copied on the main one, so it is kept small, and copied in pieces.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Form } from '../forms/form.ts';
import { type Job, sizeOf } from './jobs.ts';

const pieceBytes = 2 ** 21;

/** Copies the files into one buffer that can be handed over: a view would take its own whole buffer along. */
export async function packFiles(jobs: Job[]): Promise<{ packed: Job[]; buffer: ArrayBuffer }> {
  const { buffer } = Buffer.allocUnsafeSlow(sizeOf(jobs));
  const packed: Job[] = [];
  let offset = 0;
  for (const job of jobs) {
    const bytes = new Uint8Array(buffer, offset, job.bytes.length);
    for (let at = 0; at < bytes.length; at += pieceBytes) {
      if (at > 0) await nextTurn();
      bytes.set(job.bytes.subarray(at, at + pieceBytes), at);
    }
    packed.push({ ...job, bytes });
    offset += bytes.length;
  }
  return { packed, buffer };
}

/** For one thread: leaves out of each job the forms and schemas that the jobs before it have taken there. */
export function createFormFilter(): (job: Job) => Job {
  const schemasSent = new Set<string>();
  let lastSent: readonly Form[] = [];

  return (job) => {
    if (job.kind !== 'check' || !job.forms) return job;
    if (job.forms.length === lastSent.length && job.forms.every((form, index) => form === lastSent[index])) {
      return { kind: 'check', bytes: job.bytes };
    }
    lastSent = [...job.forms];
    const forms = job.forms.map((form) =>
      schemasSent.has(form.schema.digest) ? { ...form, schema: { ...form.schema, files: {} } } : form,
    );
    for (const { schema } of forms) schemasSent.add(schema.digest);
    return { ...job, forms };
  };
}
