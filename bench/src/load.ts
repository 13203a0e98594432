import { setTimeout as sleep } from 'node:timers/promises';

/** One use of the portal or of a baseline. It throws if the answer is wrong. */
export type Operation = () => Promise<unknown>;

export interface Load {
  /** How many run side by side, each starting when its last one ends. */
  clients: number;
  seconds: number;
}

/** As fast as the other side answers. Gives each operation's milliseconds. */
export async function flatOut(operation: Operation, { clients, seconds }: Load): Promise<number[]> {
  let endsAt = performance.now() + seconds * 1000;
  const latencies: number[] = [];
  async function client(): Promise<void> {
    for (let startedAt = performance.now(); startedAt < endsAt; startedAt = performance.now()) {
      await operation().catch((error: unknown) => {
        endsAt = 0;
        throw error;
      });
      latencies.push(performance.now() - startedAt);
    }
  }
  await Promise.all(Array.from({ length: clients }, client));
  return latencies;
}

/** Operations a second. The clock runs on until `finish` has seen all the work that they left behind. */
export async function rateOf(operation: Operation, load: Load, finish?: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  const { length } = await flatOut(operation, load);
  await finish?.();
  return length / ((performance.now() - startedAt) / 1000);
}

/** At a fixed rate, however slow the answers. Each is timed from when it was due, so a stall counts against all that it held up. */
export async function atRate(operation: Operation, perSecond: number, until: Promise<unknown>): Promise<number[]> {
  let running = true;
  const stop = () => {
    running = false;
  };
  until.then(stop, stop);
  const started: Promise<number>[] = [];
  for (let due = performance.now(); running; due += 1000 / perSecond) {
    if (due > performance.now()) await sleep(due - performance.now());
    const from = Math.min(due, performance.now());
    const timed = operation().then(() => performance.now() - from);
    timed.catch(stop);
    started.push(timed);
  }
  return Promise.all(started);
}
