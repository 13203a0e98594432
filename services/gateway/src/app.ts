import { healthRoutes, mountRoutes, notFound, observeRequests, problemHandler, type Runtime } from '@portal/platform';
import express, { type Express, type RequestHandler, Router } from 'express';
import helmet from 'helmet';
import { describePortal } from './api.ts';
import { docsPage } from './docs-page.ts';
import { gatewayRoutes } from './routes.ts';
import { shedLoad } from './shed.ts';
import { webApp } from './web.ts';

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

export function createGateway(runtime: Runtime, webRoot?: string): Express {
  const { config, log } = runtime;
  let openApi: object | undefined;
  const api = Router()
    .get('/openapi.json', (_request, response) => {
      openApi ??= describePortal(config.mode, runtime.services);
      response.json(openApi);
    })
    .use('/docs', docsPage())
    .use(mountRoutes({ routes: gatewayRoutes }, runtime, runtime), runtime.ownRoutes, runtime.proxiedRoutes);

  const app = express().set('etag', false).set('trust proxy', config.TRUSTED_PROXIES);
  app.use(securityHeaders(config.PUBLIC_URL));
  app.use('/api/v1', observeRequests(runtime, 'public'), shedLoad(config.PORTAL_REQUESTS_AT_ONCE), api);
  app.use(healthRoutes(runtime));
  app.use('/api', notFound);
  if (webRoot) app.use(webApp(webRoot));
  return app.use(notFound, problemHandler(log));
}
