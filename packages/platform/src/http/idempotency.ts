import { setTimeout as sleep } from 'node:timers/promises';
import type { Pool } from '../database/pool.ts';
import { decrypt, encrypt, keyedDigest } from '../secrets.ts';
import { problem } from './problems.ts';

export interface IdempotentRequest {
  /** Whose key it is. */
  scope: string;
  key: string;
  /** Everything that makes this request the same as another. */
  identity: string[];
}

/** Runs a request once for its key. A repeat gets the first reply, waiting for it if need be; a failure frees the key. */
export async function runOnce<Reply>(
  pool: Pool,
  secret: string,
  request: IdempotentRequest,
  run: () => Promise<Reply>,
): Promise<Reply> {
  const key = keyedDigest(secret, 'key', request.scope, request.key);
  const fingerprint = keyedDigest(secret, 'fingerprint', ...request.identity);
  // A reply may hold a token, so it is kept under a key that only the same request gives again.
  const cipherKey = keyedDigest(secret, 'reply', request.key, ...request.identity);

  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await sleep(50)) {
    // A claim left by a process that died is taken over.
    const claim = await pool.query(
      `INSERT INTO idempotency_keys AS held (key, fingerprint) VALUES ($1, $2)
       ON CONFLICT (key) DO UPDATE SET claimed_at = now()
       WHERE held.reply IS NULL AND held.fingerprint = $2 AND held.claimed_at < now() - interval '2 minutes'`,
      [key, fingerprint],
    );
    if (claim.rowCount === 1) {
      const reply = await run().catch(async (error: unknown) => {
        await pool.query('DELETE FROM idempotency_keys WHERE key = $1', [key]);
        throw error;
      });
      await pool.query('UPDATE idempotency_keys SET reply = $2 WHERE key = $1', [
        key,
        encrypt(cipherKey, JSON.stringify(reply)),
      ]);
      return reply;
    }
    const { rows } = await pool.query<{ fingerprint: string; reply: Buffer | null }>(
      'SELECT fingerprint, reply FROM idempotency_keys WHERE key = $1',
      [key],
    );
    if (rows[0] && rows[0].fingerprint !== fingerprint) throw problem('idempotency-key-reused');
    if (rows[0]?.reply) return JSON.parse(decrypt(cipherKey, rows[0].reply));
  }
  throw problem('request-in-progress', { retryAfter: 5 });
}
