import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import type { Pool } from '../database/pool.ts';
import { sha256 } from '../secrets.ts';
import { problem } from './problems.ts';

export interface Throttle {
  /** Counts one attempt, or refuses with 429. */
  take(key: string): Promise<void>;
  /** Uncounts an attempt that turned out well. */
  giveBack(key: string): Promise<void>;
}

/** Counted in the database, so that the limit holds across copies of a service. */
export function createThrottle(pool: Pool, name: string, attempts: number, seconds: number): Throttle {
  const limiter = new RateLimiterPostgres({
    storeClient: pool,
    storeType: 'pool',
    tableName: 'rate_limits',
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: name,
    points: attempts,
    duration: seconds,
  });
  return {
    async take(key) {
      await limiter.consume(sha256(key)).catch((error: unknown) => {
        throw error instanceof RateLimiterRes
          ? problem('too-many-requests', { retryAfter: error.msBeforeNext / 1000 })
          : error;
      });
    },
    async giveBack(key) {
      await limiter.reward(sha256(key));
    },
  };
}
