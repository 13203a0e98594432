import { openSeal, openTrust, readSettings, type ServiceBase, setting, type Transact } from '@portal/platform';
import {
  createDeclarationChecker,
  type DeclarationChecker,
  type Form,
  type SigningKey,
  sandboxForm,
  type Trust,
} from '@portal/xml';
import { z } from 'zod';
import { type Prisma, PrismaClient } from './generated/client.ts';

const settingsSchema = z.object({ PORTAL_DEEMED_DAY_MOVES: setting.flag(true) });

export type Tx = Prisma.TransactionClient;

export interface Deps extends ServiceBase {
  db: PrismaClient;
  transact: Transact<Tx>;
  settings: z.output<typeof settingsSchema>;
  checker: DeclarationChecker;
  forms(): Promise<readonly Form[]>;
  seal: SigningKey;
  trust: Trust;
}

export async function open(base: ServiceBase): Promise<Deps> {
  const { config, environment, adapter } = base;
  const db = new PrismaClient({ adapter });
  return {
    ...base,
    db,
    transact: base.transactOn<Tx>(db),
    settings: readSettings(settingsSchema, environment),
    seal: await openSeal(base),
    trust: await openTrust(base),
    checker: createDeclarationChecker({ maxBytes: config.PORTAL_DECLARATION_LIMIT_MB * 2 ** 20 }),
    forms: async () => (config.mode === 'sandbox' ? [sandboxForm] : []),
  };
}
