// The entry of a worker thread: it does one job at a time, and keeps the schemas that it has compiled.
import { parentPort } from 'node:worker_threads';
import { checkDeclaration } from './declarations/check.ts';
import { outlineDeclaration } from './declarations/outline.ts';
import { type CompiledSchema, compileSchema } from './forms/compile.ts';
import type { Form, SchemaSet } from './forms/form.ts';
import type { Job, Reply } from './workers/jobs.ts';

const schemas = new Map<string, { source: SchemaSet; compiled?: CompiledSchema }>();

function schemaOf(form: Form): CompiledSchema {
  const kept = schemas.get(form.schema.digest);
  if (!kept) throw new Error(`The schema of ${form.code} was never sent to this thread`);
  kept.compiled ??= compileSchema(kept.source);
  return kept.compiled;
}

async function run(job: Job): Promise<unknown> {
  switch (job.kind) {
    case 'check':
      for (const { schema } of job.forms) {
        if (!schemas.has(schema.digest)) schemas.set(schema.digest, { source: schema });
      }
      return checkDeclaration(job.bytes, job.forms, schemaOf);
    case 'outline':
      return outlineDeclaration(job.bytes, job.maxFields);
    case 'import':
      return (await import('./forms/import.ts')).readUploadedForms(job.bytes);
    case 'verify': {
      // Loaded on demand, as the certificate libraries would double a thread's start-up time.
      const { verifySignature } = await import('./signatures/verify.ts');
      return verifySignature(job.bytes, { ...job.options, detached: () => job.options.detached });
    }
  }
}

const reply = (message: Reply): void => parentPort?.postMessage(message);

parentPort?.on('message', (job: Job) =>
  run(job).then(
    (result) => reply({ result }),
    (error: Error) => reply({ error: error.message }),
  ),
);
reply({ result: 'ready' });
