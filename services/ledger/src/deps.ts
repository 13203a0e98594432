import { parsed, readSettings, type ServiceBase, type Transact } from '@portal/platform';
import { defaultInterestThreshold, parseBankAccount } from '@portal/rules';
import { z } from 'zod';
import { type Prisma, PrismaClient } from './generated/client.ts';

export const bankAccount = parsed(parseBankAccount, {
  pl: 'Podaj 26 cyfr polskiego rachunku z poprawnymi cyframi kontrolnymi.',
  en: 'Give the 26 digits of a Polish account, with correct check digits.',
});

const settingsSchema = z.object({
  PORTAL_INTEREST_THRESHOLD_GROSZY: z.coerce.number().int().min(0).default(defaultInterestThreshold),
  PORTAL_OFFICE_BANK_ACCOUNT: bankAccount.optional(),
  PORTAL_TRANSFER_RECIPIENT: z.string().default('Urząd Skarbowy'),
});

/** Its check digits are right, and its bank code is all zeros. */
const sandboxBankAccount = '74000000000000000000000001';

export type Tx = Prisma.TransactionClient;

/** All that the operator's commands need. */
export interface Store {
  db: PrismaClient;
  transact: Transact<Tx>;
}

export interface Deps extends ServiceBase, Store {
  settings: z.output<typeof settingsSchema>;
}

export function openStore({ adapter, transactOn }: Pick<ServiceBase, 'adapter' | 'transactOn'>): Store {
  const db = new PrismaClient({ adapter });
  return { db, transact: transactOn<Tx>(db) };
}

export async function open(base: ServiceBase): Promise<Deps> {
  const settings = readSettings(settingsSchema, base.environment);
  if (base.config.mode === 'sandbox') settings.PORTAL_OFFICE_BANK_ACCOUNT ??= sandboxBankAccount;
  return { ...base, ...openStore(base), settings };
}
