import { setTimeout as sleep } from 'node:timers/promises';
import { problem } from '../http/problems.ts';
import type { Log } from '../log.ts';
import { startLoop } from '../loop.ts';
import type { Workflows } from '../temporal/workflows.ts';
import type { SandboxClock } from './clock.ts';
import type { Probe } from './probes.ts';

export interface SandboxControls {
  /** Resolves once everything set off so far has gone as far as it can without someone else. */
  settle(): Promise<void>;
  /** Moves the clock forward, stopping at each alarm on the way, so that each thing happens on its own date. */
  advanceTo(instant: Date): Promise<void>;
  stop(): Promise<void>;
}

const settleLimitMs = 120_000;

/** `probes` has one for each process of the portal. */
export function startSandboxControls(
  clock: SandboxClock,
  workflows: Workflows,
  probes: Probe[],
  log: Log,
): SandboxControls {
  const askAll = <T>(ask: (probe: Probe) => Promise<T>) => Promise.all(probes.map(ask));
  let settledAt = '';

  /** Work passes between outboxes, workflows and consumers, so a look at them counts only if nothing stirred during it. */
  async function isSettled(): Promise<boolean> {
    const before = String(await askAll((probe) => probe.stirrings()));
    if (before === settledAt) return true;
    if ((await askAll((probe) => probe.isAtRest())).includes(false)) return false;
    if (String(await askAll((probe) => probe.stirrings())) !== before) return false;
    settledAt = before;
    return true;
  }

  async function settle(): Promise<void> {
    const deadline = Date.now() + settleLimitMs;
    for (let pauseMs = 15; !(await isSettled().catch(() => false)); pauseMs = Math.min(pauseMs * 1.15, 250)) {
      if (Date.now() > deadline) throw problem('unavailable');
      await sleep(pauseMs);
    }
  }

  async function moveTo(instant: Date): Promise<void> {
    if (await clock.moveTo(instant)) await askAll((probe) => probe.rereadClock());
  }

  async function ringFirstAlarms(by: Date): Promise<boolean> {
    const alarms = await clock.firstAlarms(by);
    if (!alarms[0]) return false;
    await moveTo(alarms[0].ringsAt);
    await workflows.dispatch(alarms.map(({ workflowId }) => ({ workflowId })));
    await clock.clearAlarms(alarms);
    return true;
  }

  // Timers that were set before the clock last moved would fire late by themselves.
  const ticker = startLoop('sandbox alarms', 1000, log, () => ringFirstAlarms(clock.now()));
  let lastAdvance: Promise<unknown> = Promise.resolve();

  return {
    settle,
    advanceTo(instant) {
      const advance = lastAdvance.then(async () => {
        do await settle();
        while (await ringFirstAlarms(instant));
        await settle();
        await moveTo(instant);
      });
      lastAdvance = advance.catch(() => {});
      return advance;
    },
    stop: ticker.stop,
  };
}
