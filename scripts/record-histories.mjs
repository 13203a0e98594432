// Stores the longest history of each kind of workflow in a running sandbox, for test/compatibility.test.ts to replay.
// Stored ones are never replaced: they stand for workflows that operators still have waiting.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Client, Connection } from '@temporalio/client';
import { historyToJSON } from '@temporalio/common/lib/proto-utils';
import { root } from './prepare.mjs';

const { temporalAddress: address } = JSON.parse(readFileSync(join(process.argv[2] ?? '.data', 'running.json'), 'utf8'));
const connection = await Connection.connect({ address });
const { workflow } = new Client({ connection });

const longest = new Map();
for await (const { type, workflowId, historyLength = 0 } of workflow.list()) {
  if (historyLength >= (longest.get(type)?.historyLength ?? 0)) longest.set(type, { workflowId, historyLength });
}

const folder = join(root, 'test', 'histories');
mkdirSync(folder, { recursive: true });
for (const { workflowId } of longest.values()) {
  // Workers name themselves by process and host.
  const history = historyToJSON(await workflow.getHandle(workflowId).fetchHistory()).replace(
    /\b\d+@[\w.-]+/g,
    'worker',
  );
  writeFileSync(join(folder, `${workflowId}.json.gz`), gzipSync(history));
  console.log(workflowId);
}
await connection.close();
