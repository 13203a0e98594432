import { readSettings, type ServiceBase, setting, type Transact } from '@portal/platform';
import { z } from 'zod';
import { type Prisma, PrismaClient } from './generated/client.ts';

const settingsSchema = z.object({
  PORTAL_TASK_DAYS: setting.count(7),
  PORTAL_POSTING_DAYS: setting.count(30),
});

export type Tx = Prisma.TransactionClient;

export interface Deps extends ServiceBase {
  db: PrismaClient;
  transact: Transact<Tx>;
  settings: z.output<typeof settingsSchema>;
}

export async function open(base: ServiceBase): Promise<Deps> {
  const db = new PrismaClient({ adapter: base.adapter });
  base.metrics.add({
    name: 'portal_overdue_tasks',
    help: 'Tasks that are past their due date.',
    measure: async () => [
      { value: await db.task.count({ where: { completedAt: null, dueAt: { lte: base.clock.now() } } }) },
    ],
  });
  return { ...base, db, transact: base.transactOn<Tx>(db), settings: readSettings(settingsSchema, base.environment) };
}
