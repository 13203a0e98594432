import { batched, type Pool, preparedSql, sharedQuery } from '@portal/platform';
import type { SentMail } from '../generated/client.ts';

/** Which messages the mail server has taken, so that a retry sends none twice. */
export interface SentLog {
  timeOf(id: string): Promise<Date | undefined>;
  add(sent: SentMail): Promise<unknown>;
}

const sentWith = sharedQuery<{ id: string }, SentMail>(
  { id: 'uuid' },
  'SELECT id, sent_at AS "sentAt" FROM sent_mails WHERE id = asked.id',
);

export function openSentLog(pool: Pool): SentLog {
  const sql = preparedSql(pool);
  return {
    timeOf: async (id) => (await sentWith(pool, { id }))[0]?.sentAt,
    add: batched(async (sent: SentMail[]) => {
      await sql.$executeRaw`
        INSERT INTO sent_mails (id, sent_at)
        SELECT * FROM json_to_recordset(${JSON.stringify(sent)}::json) AS given (id uuid, "sentAt" timestamptz)
        ON CONFLICT DO NOTHING`;
      return sent;
    }),
  };
}
