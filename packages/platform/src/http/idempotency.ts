import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Pool } from '../database/pool.ts';
import { keyedDigest } from '../secrets.ts';
import { problem } from './problems.ts';

export interface IdempotentRequest {
  /** Whose key it is. */
  scope: string;
  key: string;
  /** Everything that makes this request the same as another. */
  identity: string[];
}

/** A reply may hold a token, so it is kept under a key that only the same request gives again. */
function encrypt(key: Buffer, reply: unknown): Buffer {
  const nonce = randomBytes(12);
  const cipher = createCipheriv('aes-256-gcm', key, nonce);
  const content = Buffer.concat([cipher.update(JSON.stringify(reply)), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), content]);
}

function decrypt(key: Buffer, stored: Buffer): unknown {
  const decipher = createDecipheriv('aes-256-gcm', key, stored.subarray(0, 12)).setAuthTag(stored.subarray(12, 28));
  return JSON.parse(Buffer.concat([decipher.update(stored.subarray(28)), decipher.final()]).toString());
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
  const cipherKey = Buffer.from(keyedDigest(secret, 'reply', request.key, ...request.identity), 'base64url');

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
      await pool.query('UPDATE idempotency_keys SET reply = $2 WHERE key = $1', [key, encrypt(cipherKey, reply)]);
      return reply;
    }
    const { rows } = await pool.query<{ fingerprint: string; reply: Buffer | null }>(
      'SELECT fingerprint, reply FROM idempotency_keys WHERE key = $1',
      [key],
    );
    if (rows[0] && rows[0].fingerprint !== fingerprint) throw problem('idempotency-key-reused');
    if (rows[0]?.reply) return decrypt(cipherKey, rows[0].reply) as Reply;
  }
  throw problem('request-in-progress', { retryAfter: 5 });
}
