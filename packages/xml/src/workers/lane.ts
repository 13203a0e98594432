import type { Job } from './jobs.ts';
import { startThread, type Thread } from './thread.ts';

export interface LaneSettings {
  threads: number;
  deadlineMs: number;
  /** WebAssembly memory never shrinks, so a thread that has read a huge file is better ended than kept. */
  keepThreads: boolean;
}

export interface Lane {
  run(job: Job): Promise<unknown>;
  close(): Promise<void>;
}

/** A queue with its own threads, each started when first needed. */
export function createLane({ threads, deadlineMs, keepThreads }: LaneSettings): Lane {
  const idle: Thread[] = [];
  const alive = new Set<Thread>();
  const queue: (() => void)[] = [];
  let busy = 0;
  let closed = false;

  async function runOnThread(job: Job): Promise<unknown> {
    if (closed) throw new Error('The declaration checker is closed');
    const thread = idle.pop() ?? startThread();
    alive.add(thread);
    let keep = false;
    try {
      const result = await thread.run(job, deadlineMs);
      keep = keepThreads;
      return result;
    } finally {
      if (keep) idle.push(thread);
      else await thread.stop().then(() => alive.delete(thread));
    }
  }

  return {
    async run(job) {
      if (busy < threads) busy++;
      else await new Promise<void>((takeTurn) => queue.push(takeTurn));
      try {
        return await runOnThread(job);
      } finally {
        const next = queue.shift();
        if (next) next();
        else busy--;
      }
    },
    async close() {
      closed = true;
      await Promise.all([...alive].map((thread) => thread.stop()));
    },
  };
}
