import { type Job, sizeOf, type ThreadSettings } from './jobs.ts';
import { startThread, type Thread } from './thread.ts';

export interface PoolSettings extends ThreadSettings {
  deadlineMs: number;
  /**
   * How long a thread waits for more work after files of this size; for ever if not given.
   * WebAssembly memory never shrinks, so only ending the thread returns it.
   */
  idleMs?(bytes: number): number;
}

export interface Pool {
  run(jobs: Job[]): Promise<unknown[]>;
  close(): Promise<void>;
}

/** Runs each batch on an idle thread, or else on a new one. A thread that fails is ended. */
export function createPool({ deadlineMs, idleMs, background }: PoolSettings): Pool {
  const alive = new Set<Thread>();
  const idle = new Map<Thread, NodeJS.Timeout | undefined>();
  let closed = false;

  function wake(thread: Thread): void {
    clearTimeout(idle.get(thread));
    idle.delete(thread);
  }

  async function end(thread: Thread): Promise<void> {
    wake(thread);
    await thread.stop();
    alive.delete(thread);
  }

  return {
    async run(jobs) {
      if (closed) throw new Error('The declaration checker is closed');
      const [thread = startThread({ background })] = idle.keys();
      alive.add(thread);
      wake(thread);
      let keepMs: number | undefined = 0;
      try {
        const results = await thread.run(jobs, deadlineMs);
        keepMs = idleMs?.(sizeOf(jobs));
        return results;
      } finally {
        if (keepMs === 0) await end(thread);
        else idle.set(thread, keepMs === undefined ? undefined : setTimeout(end, keepMs, thread).unref());
      }
    },
    async close() {
      closed = true;
      await Promise.all([...alive].map(end));
    },
  };
}
