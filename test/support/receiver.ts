import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** A loopback server that keeps what it is sent, and answers with `status`. */
export async function startReceiver() {
  const server = createServer(async (request, response) => {
    receiver.received.push({ path: request.url, headers: request.headers, body: await text(request) });
    response.writeHead(receiver.status, { Location: '/elsewhere' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const receiver = {
    port,
    url: `http://127.0.0.1:${port}/hook`,
    status: 204,
    received: [],
    stop: () => once(server.close(), 'close'),
  };
  return receiver;
}
