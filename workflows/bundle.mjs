import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { bundleWorkflowCode, DefaultLogger } from '@temporalio/worker';

const { code } = await bundleWorkflowCode({
  workflowsPath: fileURLToPath(new URL('src/workflows.ts', import.meta.url)),
  workflowInterceptorModules: [fileURLToPath(new URL('src/tracing.ts', import.meta.url))],
  logger: new DefaultLogger('WARN'),
});
await writeFile(new URL('dist/bundle.js', import.meta.url), code);
