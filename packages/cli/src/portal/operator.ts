import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  createLog,
  createTransact,
  openStorage,
  Problem,
  parseInput,
  type Service,
  type ServiceBase,
  systemClock,
} from '@portal/platform';
import type { z } from 'zod';
import { defaultDataDir } from '../commands/options.ts';
import { openDatabase } from '../stack/stack.ts';
import { progress } from './announce.ts';

async function findDatabase(data: string | undefined): Promise<{ databaseUrl: string; stop(): Promise<void> }> {
  const { DATABASE_URL: databaseUrl } = process.env;
  if (!data && databaseUrl) return { databaseUrl, stop: async () => {} };
  const dataDir = data ?? defaultDataDir;
  if (!data && !existsSync(join(dataDir, 'folder.json')))
    throw new Error('Say which portal: pass --data DIR, or set DATABASE_URL.');
  return openDatabase({ dataDir, progress });
}

/** For the operator's commands: works on one service's schema. What it puts in the outbox, the portal relays. */
export async function withStorage<T>(
  service: Service,
  { data }: { data?: string },
  work: (base: Pick<ServiceBase, 'adapter' | 'pool' | 'transactOn'>) => Promise<T>,
): Promise<T> {
  const database = await findDatabase(data);
  try {
    const config = { DATABASE_URL: database.databaseUrl, DATABASE_POOL_SIZE: 4 };
    const storage = await openStorage(service, config, createLog({ LOG_LEVEL: 'silent' }));
    const transactOn: ServiceBase['transactOn'] = (db) => createTransact(db, systemClock, () => {});
    return await work({ ...storage, transactOn }).finally(() => storage.pool.end());
  } finally {
    await database.stop();
  }
}

/** Checks a command's arguments by the schema that the API would use. */
export function parseArguments<Schema extends z.ZodType>(schema: Schema, given: unknown): z.output<Schema> {
  try {
    return parseInput(schema, given, 'en');
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const faults = error.details.errors?.map(
      ({ field, message }) => `${field}: ${typeof message === 'string' ? message : message.en}`,
    );
    throw new Error(faults?.join('\n'));
  }
}
