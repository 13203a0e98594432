import type { Log } from './log.ts';

export interface Loop {
  /** Runs again at once, or as soon as the current run is over. */
  wake(): void;
  /** Cuts short a rest, which waking does not. */
  hurry(): void;
  stop(): Promise<void>;
}

const restMs = 500;

/**
 * Runs `work` now and then at each interval. Work that throws is tried again. Work that returns true has more to do,
 * and work that returns 'rest' lets more gather for a moment first, however often it is woken.
 */
export function startLoop(name: string, intervalMs: number, log: Log, work: () => Promise<unknown>): Loop {
  let stopped = false;
  let woken = false;
  let failing = false;
  let resting = false;
  let hurried = false;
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
      [woken, hurried] = [false, false];
      try {
        const outcome = await work();
        if (outcome === true) woken = true;
        failing = false;
        resting = outcome === 'rest' && !hurried && !stopped;
        if (resting) await pause(restMs);
        resting = false;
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
      if (!failing && !resting) endPause();
    },
    hurry() {
      hurried = true;
      if (resting) endPause();
    },
    stop() {
      stopped = true;
      endPause();
      return running;
    },
  };
}
