import { randomUUID } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { type Log, mountRoutes, problem, problemHandler, type Runtime, requestIds } from '@portal/platform';
import express, { type RequestHandler, Router } from 'express';
import helmet from 'helmet';
import { describePortal } from './api.ts';
import { docsPage } from './docs-page.ts';
import { gatewayRoutes } from './routes.ts';
import { webApp } from './web.ts';

/** Logs the operation and not the URL, which may hold anything that a caller put there. */
function logRequests(log: Log): RequestHandler {
  return (request, response, next) => {
    const [requestId, startedAt] = [randomUUID(), performance.now()];
    response.set({ 'X-Request-Id': requestId, 'Cache-Control': 'no-store' });
    response.on('finish', () => {
      const { operation } = response.locals;
      const ms = Math.round(performance.now() - startedAt);
      log.info({ requestId, method: request.method, operation, status: response.statusCode, ms }, 'request');
    });
    requestIds.run(requestId, next);
  };
}

const notFound: RequestHandler = () => {
  throw problem('not-found');
};

function securityHeaders(publicUrl: string): RequestHandler {
  const directives = {
    defaultSrc: ["'self'"],
    imgSrc: ["'self'", 'data:'],
    objectSrc: ["'none'"],
    baseUri: ["'none'"],
    formAction: ["'self'"],
    frameAncestors: ["'none'"],
  };
  return helmet({
    contentSecurityPolicy: { useDefaults: false, directives },
    strictTransportSecurity: publicUrl.startsWith('https:'),
  });
}

export function createGateway(runtime: Runtime, webRoot?: string): RequestListener {
  const { config, log } = runtime;
  let openApi: object | undefined;
  const api = Router()
    .get('/openapi.json', (_request, response) => {
      openApi ??= describePortal(config.mode, runtime.services);
      response.json(openApi);
    })
    .use('/docs', docsPage())
    .use(mountRoutes({ routes: gatewayRoutes }, runtime, runtime), ...runtime.routers);

  const app = express().set('etag', false).set('trust proxy', config.TRUSTED_PROXIES);
  app.use(securityHeaders(config.PUBLIC_URL));
  app.get('/healthz', (_request, response) => void response.json({ status: 'ok' }));
  app.get('/readyz', async (_request, response) => {
    await runtime.checkDatabase().catch((cause: unknown) => Promise.reject(problem('unavailable', { cause })));
    response.json({ status: 'ready' });
  });
  app.use('/api/v1', logRequests(log), api);
  app.use('/api', notFound);
  if (webRoot) app.use(webApp(webRoot));
  return app.use(notFound, problemHandler(log));
}
