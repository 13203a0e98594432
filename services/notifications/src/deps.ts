import { readSettings, type ServiceBase, setting, type Transact } from '@portal/platform';
import { createTransport, type Transporter } from 'nodemailer';
import { z } from 'zod';
import { type Prisma, PrismaClient } from './generated/client.ts';
import { openSentLog, type SentLog } from './mail/sent.ts';
import { isRange, type TargetPolicy } from './webhooks/targets.ts';

const settingsSchema = z.object({
  SMTP_URL: z.url({ protocol: /^smtps?$/ }),
  MAIL_FROM: z.string(),
  PORTAL_WEBHOOK_RANGES: setting.list(z.string().refine(isRange, 'must list ranges such as 10.0.0.0/8')),
  PORTAL_WEBHOOK_INTERNET: setting.flag(true),
});

export type Tx = Prisma.TransactionClient;

export interface Deps extends ServiceBase {
  db: PrismaClient;
  transact: Transact<Tx>;
  smtp: Transporter;
  sent: SentLog;
  webhookTargets: TargetPolicy;
}

export async function open(base: ServiceBase): Promise<Deps> {
  const { SMTP_URL: url, MAIL_FROM: from, ...settings } = readSettings(settingsSchema, base.environment);
  const db = new PrismaClient({ adapter: base.adapter });
  // Each attempt must end well within the time that its activity has.
  const timeouts = { connectionTimeout: 5000, greetingTimeout: 5000, socketTimeout: 10_000 };
  // A connection for each job and activity, so that no mail waits in the pool, to go out after its time.
  const pooling = { pool: true, maxConnections: 24, maxRequeues: 0 } as const;
  return {
    ...base,
    db,
    transact: base.transactOn<Tx>(db),
    webhookTargets: { allowed: settings.PORTAL_WEBHOOK_RANGES, internet: settings.PORTAL_WEBHOOK_INTERNET },
    sent: openSentLog(base.pool),
    smtp: createTransport({ url, ...timeouts, ...pooling }, { from }),
  };
}
