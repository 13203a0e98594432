import type { Log } from './log.ts';

export interface Loop {
  /** Runs again at once, or as soon as the current run is over. */
  wake(): void;
  stop(): Promise<void>;
}

/** Runs `work` now and then at each interval. Work that returns true has more to do; work that throws is tried again. */
export function startLoop(name: string, intervalMs: number, log: Log, work: () => Promise<unknown>): Loop {
  let stopped = false;
  let woken = false;
  let failing = false;
  let endPause = () => {};

  const pause = (ms: number) =>
    new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, ms);
      endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });

  async function run(): Promise<void> {
    while (!stopped) {
      woken = false;
      try {
        if ((await work()) === true) woken = true;
        failing = false;
      } catch (err) {
        if (!failing && !stopped) log.warn({ err, loop: name }, 'background work failed, and will be tried again');
        failing = true;
      }
      if (!stopped && (failing || !woken)) await pause(failing ? Math.min(intervalMs, 5000) : intervalMs);
    }
  }

  const running = run();
  return {
    wake() {
      woken = true;
      if (!failing) endPause();
    },
    stop() {
      stopped = true;
      endPause();
      return running;
    },
  };
}
