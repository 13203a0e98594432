import { setTimeout as sleep } from 'node:timers/promises';
import { problem } from '../http/problems.ts';
import type { Log } from '../log.ts';
import { startLoop } from '../loop.ts';
import type { Workflows } from '../temporal/workflows.ts';
import type { SandboxClock } from './clock.ts';

export interface SandboxControls {
  /** Resolves once everything set off so far has gone as far as it can without someone else. */
  settle(): Promise<void>;
  /** Moves the clock forward, stopping at each alarm on the way, so that each thing happens on its own date. */
  advanceTo(instant: Date): Promise<void>;
  stop(): Promise<void>;
}

/** Notes what has been set off, so that `settle` knows where to look. */
export interface Stirrings {
  count: number;
  /** Each workflow given something to do, with the count at that time. */
  workflows: Map<string, number>;
}

interface Parts {
  clock: SandboxClock;
  log: Log;
  workflows: Workflows;
  stirrings: Stirrings;
  hasBacklog(): Promise<boolean>;
  lag(): Promise<number>;
}

const settleLimitMs = 90_000;

export function startSandboxControls({ clock, log, workflows, stirrings, hasBacklog, lag }: Parts): SandboxControls {
  let settledAtCount = -1;

  async function workflowsAtRest(): Promise<boolean> {
    for (const [workflowId, count] of [...stirrings.workflows]) {
      if (!(await workflows.isAtRest(workflowId))) return false;
      if (stirrings.workflows.get(workflowId) === count) stirrings.workflows.delete(workflowId);
    }
    return stirrings.workflows.size === 0;
  }

  async function settle(): Promise<void> {
    const deadline = Date.now() + settleLimitMs;
    // Work passes between outboxes, workflows and consumers, so a pass counts only if nothing stirred during it.
    while (settledAtCount !== stirrings.count) {
      const count = stirrings.count;
      if (!(await hasBacklog()) && (await workflowsAtRest()) && (await lag()) === 0) settledAtCount = count;
      else if (Date.now() > deadline) throw problem('unavailable');
      else await sleep(20);
    }
  }

  async function ringFirstAlarms(by: Date): Promise<boolean> {
    const alarms = await clock.firstAlarms(by);
    if (!alarms[0]) return false;
    await clock.moveTo(alarms[0].ringsAt);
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
        await clock.moveTo(instant);
      });
      lastAdvance = advance.catch(() => {});
      return advance;
    },
    stop: ticker.stop,
  };
}
