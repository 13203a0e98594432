import { batched, type Pool, preparedSql } from '@portal/platform';

/** Keeps a session from going idle. One that is locked is being marked, or ended, already. */
export function sessionMarker(pool: Pool): (sessionId: string) => Promise<unknown> {
  const sql = preparedSql(pool);
  return batched(async (ids: string[]) => {
    await sql.$executeRaw`
      UPDATE sessions SET last_seen_at = ${new Date()}
      WHERE id IN (SELECT id FROM sessions WHERE id = ANY (${ids}::uuid[]) FOR NO KEY UPDATE SKIP LOCKED)`;
    return ids;
  });
}
