import pg from 'pg';
import type { Config } from '../config.ts';
import type { Log } from '../log.ts';

export type Pool = pg.Pool;

/** Connections that see one schema only. */
export function openPool(config: Pick<Config, 'DATABASE_URL' | 'DATABASE_POOL_SIZE'>, schema: string, log: Log): Pool {
  const pool = new pg.Pool({
    connectionString: config.DATABASE_URL,
    max: config.DATABASE_POOL_SIZE,
    connectionTimeoutMillis: 20_000,
    idleTimeoutMillis: 60_000,
    options: `-c search_path=${schema} -c timezone=UTC`,
  });
  pool.on('error', (err) => log.warn({ err, schema }, 'an idle database connection broke'));
  // The query in progress reports the break; an unheard 'error' event would end the process.
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

export async function inTransaction<T>(pool: Pool, work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    const result = await work(client);
    await client.query('COMMIT');
    client.release();
    return result;
  } catch (error) {
    // Closing the connection rolls back, even when the connection is what broke.
    client.release(true);
    throw error;
  }
}
