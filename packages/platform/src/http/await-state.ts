import { setTimeout as sleep } from 'node:timers/promises';
import type { Request, Response } from 'express';
import type { RequestContext } from './route.ts';

const longestWaitSeconds = 30;

/** RFC 7240. A bare `wait` means ten seconds. It polls in any case, because the change may be made by another process. */
export function stateAwaiter(request: Request, response: Response): RequestContext['awaitState'] {
  return async (load, isAtRest, watch) => {
    const [asked, seconds = 10] = /\bwait\b(?:\s*=\s*(\d+))?/i.exec(request.get('Prefer') ?? '') ?? [];
    const deadline = Date.now() + (asked ? Math.min(Number(seconds), longestWaitSeconds) * 1000 : 0);
    for (let pauseMs = watch ? 250 : 25; ; pauseMs = Math.min(pauseMs * 1.3, 500)) {
      const pause = new AbortController();
      const unwatch = watch?.(() => pause.abort());
      try {
        const value = await load();
        if (isAtRest(value) || Date.now() >= deadline || response.closed) return value;
        await sleep(pauseMs, undefined, pause).catch(() => {});
      } finally {
        unwatch?.();
      }
    }
  };
}
