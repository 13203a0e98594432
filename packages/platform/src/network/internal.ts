import type { DescService } from '@bufbuild/protobuf';
import { Code, ConnectError, type Interceptor, type ServiceImpl } from '@connectrpc/connect';
import { connectNodeAdapter } from '@connectrpc/connect-node';
import express, { type Express, type RequestHandler } from 'express';
import { healthRoutes, notFound, observeRequests } from '../http/middleware.ts';
import { problemHandler } from '../http/problem-reply.ts';
import { problem } from '../http/problems.ts';
import { type Log, requestIds } from '../log.ts';
import { inSpan } from '../observe/tracing.ts';
import { probeRoutes } from '../sandbox/probes.ts';
import { sameSecret } from '../secrets.ts';
import type { Runtime } from '../service/runtime.ts';
import { internalHeader, internalKey } from './addresses.ts';

function observeCalls(log: Log): Interceptor {
  return (next) => (request) =>
    requestIds.run(request.header.get('x-request-id') ?? '', () =>
      inSpan(`call ${request.method.name}`, request.header.get('traceparent') ?? undefined, () => next(request)).catch(
        (err: unknown) => {
          log.warn({ err, call: request.method.name }, 'a call failed');
          throw new ConnectError('The call failed', Code.Internal);
        },
      ),
    );
}

/** The port that is not public: health and metrics for anyone who reaches it, the rest only for the portal's own processes. */
export function createInternalApp(runtime: Runtime): Express {
  const { config, log, metrics, offers, probe } = runtime;
  const key = internalKey(config);
  const ownProcessesOnly: RequestHandler = (request, _response, next) => {
    if (!sameSecret(request.get(internalHeader) ?? '', key)) throw problem('not-signed-in');
    next();
  };
  const calls = connectNodeAdapter({
    requestPathPrefix: '/calls',
    interceptors: [observeCalls(log)],
    routes(router) {
      for (const { service, implementation } of offers)
        router.service(service, implementation as ServiceImpl<DescService>);
    },
  });

  // The caller's address comes from the gateway, which has proved itself by then.
  const app = express().set('etag', false).set('trust proxy', true).disable('x-powered-by');
  app.use(healthRoutes(runtime));
  app.get('/metrics', async (_request, response) => {
    const { type, text } = await metrics.scrape();
    response.type(type).send(text);
  });
  app.use(ownProcessesOnly);
  app.post('/calls/*method', calls);
  if (probe) app.use('/sandbox', probeRoutes(probe));
  app.use('/api/v1', observeRequests(runtime, 'internal'), runtime.ownRoutes);
  return app.use(notFound, problemHandler(log));
}
