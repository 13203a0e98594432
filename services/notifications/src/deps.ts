import { readSettings, type ServiceBase, type Transact } from '@portal/platform';
import { createTransport, type Transporter } from 'nodemailer';
import { z } from 'zod';
import { type Prisma, PrismaClient } from './generated/client.ts';

const settingsSchema = z.object({ SMTP_URL: z.url({ protocol: /^smtps?$/ }), MAIL_FROM: z.string() });

export type Tx = Prisma.TransactionClient;

export interface Deps extends ServiceBase {
  db: PrismaClient;
  transact: Transact<Tx>;
  smtp: Transporter;
}

export async function open(base: ServiceBase): Promise<Deps> {
  const { SMTP_URL: url, MAIL_FROM: from } = readSettings(settingsSchema, base.environment);
  const db = new PrismaClient({ adapter: base.adapter });
  // Each attempt must end well within the time that its activity has.
  const timeouts = { connectionTimeout: 5000, greetingTimeout: 5000, socketTimeout: 10_000 };
  return { ...base, db, transact: base.transactOn<Tx>(db), smtp: createTransport({ url, ...timeouts }, { from }) };
}
