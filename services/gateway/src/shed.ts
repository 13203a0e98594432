import { problem } from '@portal/platform';
import type { RequestHandler } from 'express';

/** Past its capacity the portal says so at once, and does not queue what it could not answer in time. */
export function shedLoad(limit: number): RequestHandler {
  let inProgress = 0;
  return (_request, response, next) => {
    if (inProgress >= limit) throw problem('overloaded', { retryAfter: 1 + Math.random() * 4 });
    inProgress++;
    response.once('close', () => inProgress--);
    next();
  };
}
