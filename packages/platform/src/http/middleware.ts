import { randomUUID } from 'node:crypto';
import { type RequestHandler, Router } from 'express';
import { requestIds } from '../log.ts';
import type { Runtime } from '../service/runtime.ts';
import { problem } from './problems.ts';

export const notFound: RequestHandler = () => {
  throw problem('not-found');
};

export function healthRoutes({ checkDatabase }: Runtime): Router {
  return Router()
    .get('/healthz', (_request, response) => void response.json({ status: 'ok' }))
    .get('/readyz', async (_request, response) => {
      await checkDatabase().catch((cause: unknown) => Promise.reject(problem('unavailable', { cause })));
      response.json({ status: 'ready' });
    });
}

/** Logs the operation and not the URL, which may hold anything that a caller put there. A request is counted where it enters. */
export function observeRequests({ log, metrics }: Runtime, port: 'public' | 'internal'): RequestHandler {
  return (request, response, next) => {
    const requestId = (port === 'internal' && request.get('X-Request-Id')) || randomUUID();
    const startedAt = performance.now();
    response.setHeader('X-Request-Id', requestId).setHeader('Cache-Control', 'no-store');
    response.on('finish', () => {
      const { operation = 'none' } = response.locals;
      const { statusCode: status } = response;
      const ms = performance.now() - startedAt;
      if (port === 'public') metrics.observeRequest(operation, status, ms / 1000);
      log.info({ requestId, method: request.method, operation, status, ms: Math.round(ms) }, 'request');
    });
    requestIds.run(requestId, next);
  };
}
