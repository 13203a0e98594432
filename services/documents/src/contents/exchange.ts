import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
}

const exchanges = new AsyncLocalStorage<Exchange>();
subscribe('http.server.request.start', (exchange) => exchanges.enterWith(exchange as Exchange));

/** The request being served. A route is told nothing of its connection, and the gate must know when that ends. */
export function currentExchange(): Exchange {
  const exchange = exchanges.getStore();
  if (!exchange) throw new Error('No request is being served');
  return exchange;
}
