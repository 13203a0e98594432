import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';

const page = await readFile(new URL('../docs/api.md', import.meta.url), 'utf8');
const blocks = (language) =>
  [...page.matchAll(/^```(\w+)\n(.*?)^```$/gms)].flatMap(([, kind, text]) => (kind === language ? text : [])).join('');

test("the accountant's journey in docs/api.md runs as written, and prints what the page says", async () => {
  const cwd = await mkdtemp(join(tmpdir(), 'portal-journey-'));
  try {
    const { stdout } = await promisify(execFile)('bash', ['-euo', 'pipefail', '-c', blocks('bash')], {
      cwd,
      env: { ...process.env, PORTAL: process.env.PORTAL_TEST_URL },
    });
    expect(stdout).toBe(blocks('text'));
    expect(await readFile(join(cwd, 'receipt.xml'), 'utf8')).toContain('Jan Kruk');
  } finally {
    await rm(cwd, { recursive: true });
  }
}, 600_000);
