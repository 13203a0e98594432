import { Router } from 'express';
import type { Config } from '../config.ts';
import { internalHeader, internalKey } from '../network/addresses.ts';
import type { Workflows } from '../temporal/workflows.ts';
import type { SandboxClock } from './clock.ts';

/** What the sandbox asks of each process. */
export interface Probe {
  /** Rises whenever the process sets anything off. */
  stirrings(): Promise<number>;
  isAtRest(): Promise<boolean>;
  rereadClock(): Promise<unknown>;
}

/** Notes what a process sets off, so that its probe knows where to look. */
export function createStirrings() {
  // Starts from the time, so that a process that was restarted never repeats a count.
  let count = Date.now();
  const touched = new Map<string, number>();
  return {
    note(workflowId?: string): void {
      count++;
      if (workflowId) touched.set(workflowId, count);
    },
    probe(
      clock: SandboxClock,
      workflows: Workflows,
      hasBacklog: () => Promise<boolean>,
      lag: () => Promise<number>,
    ): Probe {
      async function workflowsAtRest(): Promise<boolean> {
        async function look([workflowId, noted]: [string, number]): Promise<boolean> {
          const atRest = await workflows.isAtRest(workflowId);
          if (atRest && touched.get(workflowId) === noted) touched.delete(workflowId);
          return atRest;
        }
        for (const unseen = [...touched]; unseen.length > 0; ) {
          if ((await Promise.all(unseen.splice(0, 8).map(look))).includes(false)) return false;
        }
        return touched.size === 0;
      }
      return {
        stirrings: async () => count,
        isAtRest: async () => !(await hasBacklog()) && (await workflowsAtRest()) && (await lag()) === 0,
        rereadClock: clock.reread,
      };
    },
  };
}

export function probeRoutes(probe: Probe): Router {
  const router = Router();
  for (const [name, ask] of Object.entries(probe)) {
    router.post(`/${name}`, async (_request, response) => void response.json((await ask()) ?? null));
  }
  return router;
}

export function remoteProbe(url: string, config: Config): Probe {
  const ask =
    <T>(name: keyof Probe) =>
    async () => {
      const response = await fetch(`${url}/sandbox/${name}`, {
        method: 'POST',
        headers: { [internalHeader]: internalKey(config) },
      });
      if (!response.ok) throw new Error(`${url} answered ${response.status}`);
      return (await response.json()) as T;
    };
  return { stirrings: ask('stirrings'), isAtRest: ask('isAtRest'), rereadClock: ask('rereadClock') };
}
