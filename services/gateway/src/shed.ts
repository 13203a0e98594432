import { problem } from '@portal/platform';
import type { RequestHandler } from 'express';

const longestHoldMs = 1000;

/**
 * Past its capacity the portal says so, and does not queue what it could not answer in time. The more refusals are on
 * their way, the longer each is held: otherwise callers who ignore `Retry-After` would take all the time from the rest.
 */
export function shedLoad(limit: number): RequestHandler {
  let inProgress = 0;
  let refusing = 0;
  return (_request, response, next) => {
    if (inProgress < limit) {
      inProgress++;
      response.once('close', () => inProgress--);
      return next();
    }
    const refuse = () => {
      refusing--;
      next(problem('overloaded', { retryAfter: 1 + Math.random() * 4 }));
    };
    setTimeout(refuse, Math.min(2 * refusing++, longestHoldMs));
  };
}
