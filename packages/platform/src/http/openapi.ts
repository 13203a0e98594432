import { z } from 'zod';
import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiPathsObject } from 'zod-openapi';
import { sessionCookie } from './authenticate.ts';
import { problemSchema } from './problem-reply.ts';
import { isUpload, type Route, statusOf } from './route.ts';
import type { TokenOperations } from './tokens.ts';

export interface ApiSection {
  name: string;
  routes: readonly Route[];
  tokens?: TokenOperations;
}

const binary = { schema: { type: 'string', format: 'binary' } } as const;

const idempotencyKey = z
  .string()
  .optional()
  .describe('A repeat with the same key, within 24 hours, gets the first reply.');
const prefer = z
  .string()
  .optional()
  .describe('`wait=N` holds the reply, up to 30 s, until the procedure waits or ends.');

function operationOf(route: Route, { name, tokens }: ApiSection): ZodOpenApiOperationObject {
  const { body, reply } = route;
  const headers = {
    ...route.headers?.shape,
    ...(route.method === 'post' && { 'Idempotency-Key': idempotencyKey }),
    ...(route.awaitable && { Prefer: prefer }),
  };
  return {
    operationId: route.id,
    summary: route.summary,
    description: route.description,
    tags: [route.sandboxOnly ? 'sandbox' : name],
    'x-audience': route.who,
    security:
      route.who === 'public'
        ? []
        : [{ bearer: [] }, { cookie: [] }, ...(tokens?.[route.id] ?? []).map((action) => ({ token: [action] }))],
    requestParams: { path: route.params ?? z.object(), query: route.query ?? z.object(), header: z.object(headers) },
    requestBody: body && {
      required: true,
      content: isUpload(body) ? { [body.mediaType]: binary } : { 'application/json': { schema: body } },
    },
    responses: {
      [statusOf(route)]: {
        description: route.summary,
        content:
          reply && ('download' in reply ? { [reply.download]: binary } : { 'application/json': { schema: reply } }),
      },
      default: { description: 'A problem', content: { 'application/problem+json': { schema: problemSchema } } },
    },
  };
}

export function describeApi(sections: readonly ApiSection[], info: { title: string; description: string }): object {
  const paths: ZodOpenApiPathsObject = {};
  for (const section of sections) {
    for (const route of section.routes) {
      paths[route.path] = { ...paths[route.path], [route.method]: operationOf(route, section) };
    }
  }
  return createDocument({
    openapi: '3.1.0',
    info: { ...info, version: '1' },
    servers: [{ url: '/api/v1' }],
    paths,
    components: {
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer', description: "A session's token, which signing in gives a program." },
        token: {
          type: 'http',
          scheme: 'bearer',
          description: 'From `POST /tokens`: limited to chosen accounts and actions.',
        },
        cookie: {
          type: 'apiKey',
          in: 'cookie',
          name: sessionCookie,
          description: 'For browsers. A request that changes anything also needs the header `X-Requested-With`.',
        },
      },
    },
  });
}
