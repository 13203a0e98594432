import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const run = promisify(execFile);
const requirements = fileURLToPath(new URL('requirements.txt', import.meta.url));

/** The path of the pinned schemathesis, installed once under the user's cache. It needs Python 3.11 or later. */
export async function installSchemathesis() {
  const pins = createHash('sha256').update(readFileSync(requirements)).digest('hex').slice(0, 12);
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const venv = join(cache, 'portal-podatkowy', `schemathesis-${pins}`);
  const stamp = join(venv, 'installed');
  if (!existsSync(stamp)) {
    await run('python3', ['-m', 'venv', '--clear', venv]);
    await run(join(venv, 'bin', 'pip'), ['install', '--quiet', '--no-compile', '--requirement', requirements]);
    writeFileSync(stamp, '');
  }
  return join(venv, 'bin', 'schemathesis');
}
