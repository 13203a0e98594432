import { EventEmitter } from 'node:events';
import { readSettings, type ServiceBase, setting, type Transact } from '@portal/platform';
import { z } from 'zod';
import { type Prisma, PrismaClient } from './generated/client.ts';

const settingsSchema = z.object({
  PORTAL_WAIT_DAYS: setting.count(30),
  PORTAL_MISMATCHES_PER_DAY: setting.count(20),
  PORTAL_SHUT_OUT: z.enum(['all', 'case']).default('all'),
});

export type Tx = Prisma.TransactionClient;

export interface Store extends Pick<ServiceBase, 'pool'> {
  db: PrismaClient;
  transact: Transact<Tx>;
}

export interface Deps extends ServiceBase, Store {
  settings: z.output<typeof settingsSchema>;
  /** Emits a procedure's id when this process has moved it on, for those who wait for it. */
  progress: EventEmitter;
}

export function openStore({ pool, adapter, transactOn }: Pick<ServiceBase, 'pool' | 'adapter' | 'transactOn'>): Store {
  const db = new PrismaClient({ adapter });
  return { pool, db, transact: transactOn<Tx>(db) };
}

export async function open(base: ServiceBase): Promise<Deps> {
  const settings = readSettings(settingsSchema, base.environment);
  const store = openStore(base);
  if (base.config.mode === 'sandbox') {
    await store.db.matter.updateMany({ where: { code: 'vat', listedFrom: null }, data: { listedFrom: '2015-12-31' } });
  }
  return { ...base, ...store, settings, progress: new EventEmitter().setMaxListeners(0) };
}
