// npm run test:stories -- [SEED…] [--length N] [--time] [--url U]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeStory } from './write.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { length: { type: 'string', default: '300' }, time: { type: 'boolean' }, url: { type: 'string' } },
});
const seeds = positionals.length > 0 ? positionals : ['1'];
const bad = [values.length, ...seeds].find((text) => !/^[1-9]\d{0,8}$/.test(text));
if (bad !== undefined) {
  console.error(`Seeds and --length are whole numbers from 1, and "${bad}" is not.`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'portal-stories-'));
const files = seeds.map((seed) =>
  writeStory(folder, { seed: Number(seed), length: Number(values.length), time: values.time }),
);
const portal = fileURLToPath(new URL('../../scripts/portal.mjs', import.meta.url));
const url = values.url ? ['--url', values.url] : [];
const { status } = spawnSync(process.execPath, [portal, 'scenario', ...files, ...url], { stdio: 'inherit' });

if (status === 0) rmSync(folder, { recursive: true });
else console.error(`The stories are kept in ${folder}`);
process.exitCode = status ?? 2;
