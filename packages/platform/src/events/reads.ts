import type { Clock } from '../clock.ts';
import type { Transact } from '../database/transact.ts';
import type { Caller } from '../http/route.ts';
import type { Log } from '../log.ts';
import { startLoop } from '../loop.ts';

export interface ReadLog {
  note(caller: Caller, accountId: string, operation: string, subjectId?: string): void;
  isWaiting(): boolean;
  stop(): Promise<void>;
}

interface Read {
  about: { accountId: string; actorId: string; at: Date };
  what: { operation: string; subjectId?: string; byToken: boolean };
}

const flushEveryMs = 200;

/** Reads by anyone but the owner reach the outbox in batches, so that no read waits for a commit. A crash loses one batch. */
export function createReadLog(transact: Transact<unknown>, clock: Clock, log: Log, onNote: () => void): ReadLog {
  const waiting: Read[] = [];

  async function flush(): Promise<boolean> {
    const batch = waiting.slice(0, 2000);
    if (batch.length === 0) return false;
    await transact(async (_tx, outbox) => {
      for (const { about, what } of batch) outbox.publish('accountRead', about, what);
    });
    waiting.splice(0, batch.length);
    return batch.length === 2000;
  }
  const loop = startLoop('audited reads', flushEveryMs, log, flush);

  return {
    note({ id: actorId, scope }, accountId, operation, subjectId) {
      if (actorId === accountId) return;
      waiting.push({
        about: { accountId, actorId, at: clock.now() },
        what: { operation, subjectId, byToken: !!scope },
      });
      onNote();
    },
    isWaiting() {
      // Whoever asks is waiting for them.
      if (waiting.length > 0) loop.wake();
      return waiting.length > 0;
    },
    async stop() {
      await loop.stop();
      while (await flush().catch(() => false));
    },
  };
}
