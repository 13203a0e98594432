import { once } from 'node:events';
import { createServer, IncomingMessage, type RequestListener, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Express } from 'express';

export interface PublicPort {
  port: number;
  serve(app: Express): void;
  /** Lets requests in progress finish, for a while. */
  close(): Promise<void>;
}

const starting: RequestListener = (_request, response) => {
  response.writeHead(503, { 'Retry-After': '2', 'Content-Type': 'text/plain' }).end('The portal is starting.\n');
};

/** Takes the port before anything else starts, so that a busy one is told at once. */
export async function listen(host: string, port: number): Promise<PublicPort> {
  let app = starting;
  class Request extends IncomingMessage {}
  class Response<Asked extends IncomingMessage> extends ServerResponse<Asked> {}
  // Idle connections outlive those of clients and proxies, so that none is closed under a request.
  const options = { keepAliveTimeout: 75_000, IncomingMessage: Request, ServerResponse: Response };
  const server = createServer(options, (request, response) => app(request, response));
  // With Node's own backlog of 511, a crowd would be reset instead of being told to come back.
  await once(server.listen({ port, host, backlog: 4096 }), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    const why = code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened on ${host} (${code})`;
    throw new Error(`Port ${port} ${why}. Choose another with --port.`);
  });
  return {
    port: (server.address() as AddressInfo).port,
    serve(ready) {
      // Express gives each request and response its own prototype, which is slow unless they were born with it.
      ready.request = Object.setPrototypeOf(Request.prototype, ready.request);
      ready.response = Object.setPrototypeOf(Response.prototype, ready.response);
      app = ready;
    },
    async close() {
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const patience = setTimeout(() => server.closeAllConnections(), 10_000);
      await once(server.close(), 'close');
      clearInterval(sweep);
      clearTimeout(patience);
    },
  };
}
