import {
  createThrottle,
  openSeal,
  openTrust,
  preparedSql,
  readSettings,
  type ServiceBase,
  setting,
  type Throttle,
  type Transact,
} from '@portal/platform';
import { createDeclarationChecker, type DeclarationChecker, type Form, type SigningKey, type Trust } from '@portal/xml';
import { z } from 'zod';
import { createGate, type Gate } from './contents/gate.ts';
import { type FileIfPlain, plainFiler } from './declarations/together.ts';
import { watchForms } from './forms/store.ts';
import { type Prisma, PrismaClient } from './generated/client.ts';
import { type KeepReceipt, receiptKeeper } from './receipts/keep.ts';
import { recordSeal } from './receipts/seals.ts';

const settingsSchema = z.object({
  PORTAL_DEEMED_DAY_MOVES: setting.flag(true),
  PORTAL_HUGE_FILES_AT_ONCE: setting.count(2),
  PORTAL_RECEIPT_CHECKS_PER_ADDRESS: setting.count(1000),
});

export type Tx = Prisma.TransactionClient;

export interface Deps extends ServiceBase {
  db: PrismaClient;
  transact: Transact<Tx>;
  settings: z.output<typeof settingsSchema>;
  checker: DeclarationChecker;
  forms(): Promise<readonly Form[]>;
  fileIfPlain: FileIfPlain;
  keepReceipt: KeepReceipt;
  gate: Gate;
  receiptChecks: Throttle;
  seal: SigningKey;
  trust: Trust;
}

export const openDb = ({ adapter }: Pick<ServiceBase, 'adapter'>): PrismaClient => new PrismaClient({ adapter });

export async function open(base: ServiceBase): Promise<Deps> {
  const { config, environment } = base;
  const db = openDb(base);
  const sql = preparedSql(base.pool);
  const settings = readSettings(settingsSchema, environment);
  const seal = await openSeal(base);
  await recordSeal(db, seal);
  return {
    ...base,
    db,
    transact: base.transactOn<Tx>(db),
    settings,
    seal,
    trust: await openTrust(base),
    checker: createDeclarationChecker({ maxBytes: config.PORTAL_DECLARATION_LIMIT_MB * 2 ** 20 }),
    forms: watchForms(db, base.pool, config.mode),
    fileIfPlain: plainFiler(base.transactOn(sql)),
    keepReceipt: receiptKeeper(sql),
    gate: createGate(settings.PORTAL_HUGE_FILES_AT_ONCE, config.PORTAL_DECLARATION_LIMIT_MB * 2 ** 20),
    receiptChecks: createThrottle(base.pool, 'receipt-checks', settings.PORTAL_RECEIPT_CHECKS_PER_ADDRESS, 15 * 60),
  };
}
