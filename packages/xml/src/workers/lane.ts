import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Job } from './jobs.ts';
import { createPool, type PoolSettings } from './pool.ts';

export interface LaneSettings extends PoolSettings {
  threads: number;
  /** Waiting files cross to a thread together up to this size, as waking it costs as much as a small file does. */
  batchBytes?: number;
}

export interface Lane {
  run(job: Job): Promise<unknown>;
  close(): Promise<void>;
}

interface Waiting {
  job: Job;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A queue with its own threads, each started when first needed. */
export function createLane({ threads, batchBytes = 0, ...settings }: LaneSettings): Lane {
  const pool = createPool(settings);
  const queue: Waiting[] = [];
  let busy = 0;

  function takeBatch(): Waiting[] {
    let [count, bytes] = [0, 0];
    for (const { job } of queue) {
      bytes += job.bytes.length;
      if (bytes >= batchBytes) break;
      count++;
    }
    return queue.splice(0, Math.max(1, count));
  }

  async function answer(batch: Waiting[]): Promise<void> {
    try {
      const results = await pool.run(batch.map(({ job }) => job));
      for (const [index, { resolve }] of batch.entries()) resolve(results[index]);
    } catch (error) {
      if (batch.length === 1) return batch[0]?.reject(error);
      // Each again by itself, so that only the file at fault fails.
      for (const waiting of batch) await answer([waiting]);
    }
  }

  async function serve(): Promise<void> {
    busy++;
    // What else comes in this turn of the event loop joins the batch.
    await nextTurn();
    while (queue.length > 0) await answer(takeBatch());
    busy--;
  }

  return {
    run: (job) =>
      new Promise((resolve, reject) => {
        queue.push({ job, resolve, reject });
        if (busy < threads) void serve();
      }),
    close: pool.close,
  };
}
