import { pipeline } from 'node:stream/promises';
import { parse as parseCookies } from 'cookie';
import { type Request, type Response, Router } from 'express';
import type { Config } from '../config.ts';
import type { Pool } from '../database/pool.ts';
import type { ReadLog } from '../events/reads.ts';
import { inSpan } from '../observe/tracing.ts';
import { sha256 } from '../secrets.ts';
import type { Peers } from '../service/peers.ts';
import { authenticate } from './authenticate.ts';
import { stateAwaiter } from './await-state.ts';
import { runOnce } from './idempotency.ts';
import { parseInput, readBody } from './input.ts';
import { languageOf } from './problem-reply.ts';
import { problem } from './problems.ts';
import { type Cookie, type Download, type Route, statusOf } from './route.ts';
import { enforceAction, isInScope, type TokenOperations } from './tokens.ts';

interface Host {
  config: Config;
  peers: Peers;
  /** Where idempotency keys are kept. Without one, the service's POSTs must be idempotent by nature. */
  pool?: Pool;
  reads?: ReadLog;
}

export interface Api<Deps> {
  routes: readonly Route<Deps>[];
  /** The operations that a token may call. Any other needs a session. */
  tokens?: TokenOperations;
  /** The account that a path's `{id}` belongs to. Token scopes and the audit trail go by it. */
  accountOf?(deps: Deps, path: string, id: string): Promise<string | undefined>;
}

function sendCookies(response: Response, cookies: Cookie[], { PUBLIC_URL }: Config): void {
  const options = { httpOnly: true, sameSite: 'lax', secure: PUBLIC_URL.startsWith('https:') } as const;
  for (const { name, value, maxAgeSeconds } of cookies) {
    if (value) response.cookie(name, value, { ...options, maxAge: maxAgeSeconds && maxAgeSeconds * 1000 });
    else response.clearCookie(name, options);
  }
}

async function sendDownload(response: Response, { name, mediaType, bytes }: Download): Promise<void> {
  response.attachment(name).setHeader('Content-Type', mediaType);
  response.set('Content-Security-Policy', "default-src 'none'; sandbox");
  if (bytes instanceof Uint8Array) response.end(bytes);
  else await pipeline(bytes, response);
}

async function serve<Deps>(
  api: Api<Deps>,
  route: Route<Deps>,
  deps: Deps,
  host: Host,
  request: Request,
  response: Response,
): Promise<void> {
  const { config, peers, pool } = host;
  const language = languageOf(request);
  const cookies = parseCookies(request.get('Cookie') ?? '');
  const newCookies: Cookie[] = [];
  const shown = new Set<string>();
  response.locals.operation = route.id;

  const caller = await authenticate(peers, route, request, cookies);
  if (caller) enforceAction(caller, api.tokens?.[route.id]);
  const context = {
    caller,
    language,
    params: route.params && parseInput(route.params, request.params, language),
    query: route.query && parseInput(route.query, request.query, language),
    headers: route.headers && parseInput(route.headers, request.headers, language),
    client: { address: request.ip ?? '', userAgent: request.get('User-Agent') ?? '', cookies },
    exchange: { request, response },
    setCookie: (cookie: Cookie) => void newCookies.push(cookie),
    noteRead: (accountId: string) => void shown.add(accountId),
    awaitState: stateAwaiter(request, response),
  };
  const named: { accountId?: string; id?: string } = { ...context.query, ...context.params };
  const accountId =
    named.accountId ?? (caller && named.id ? await api.accountOf?.(deps, route.path, named.id) : undefined);
  if (caller && (accountId || named.id) && !isInScope(caller, accountId ?? '')) throw problem('outside-token-scope');
  if (accountId && route.method === 'get' && !route.unaudited) shown.add(accountId);

  const guarded = await route.guard?.(deps, context);
  const { bytes, value: body } = await readBody(route, request, config, language);
  async function handle() {
    const result = await route.handle(deps, { ...context, body, guarded });
    if (caller) for (const account of shown) host.reads?.note(caller, account, route.id, named.id);
    return result;
  }

  const { reply } = route;
  if (reply && 'download' in reply) return sendDownload(response, (await handle()) as Download);

  const run = async () => {
    const result = await handle();
    return { json: reply?.parse(result), cookies: newCookies };
  };
  const key = route.method === 'post' && request.get('Idempotency-Key');
  // Strangers who happen on the same key must not get each other's reply.
  const scope = caller?.id ?? context.client.address;
  const identity = () => [request.originalUrl, JSON.stringify(context.headers ?? {}), sha256(bytes)];
  const outcome =
    key && pool ? await runOnce(pool, config.PORTAL_SECRET, { scope, key, identity: identity() }, run) : await run();

  sendCookies(response, outcome.cookies, config);
  response.status(statusOf(route));
  if (reply) response.json(outcome.json);
  else response.end();
}

export function routesIn<R extends Pick<Route, 'sandboxOnly'>>(mode: Config['mode'], routes: readonly R[]): R[] {
  return routes.filter(({ sandboxOnly }) => mode === 'sandbox' || !sandboxOnly);
}

export const expressPath = ({ path }: Pick<Route, 'path'>): string => path.replace(/\{(\w+)\}/g, ':$1');

export function mountRoutes<Deps>(api: Api<Deps>, deps: Deps, host: Host): Router {
  const router = Router();
  for (const route of routesIn(host.config.mode, api.routes)) {
    router[route.method](expressPath(route), (request, response) =>
      inSpan(route.id, request.get('traceparent'), () => serve(api, route, deps, host, request, response)),
    );
  }
  return router;
}
