import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

// Generating a client never runs the schema engine, so any executable spares Prisma its download.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
process.exit(spawnSync(process.execPath, [prisma, 'generate', '--no-hints'], { env, stdio: 'inherit' }).status ?? 1);
