import { once } from 'node:events';
import { expect, test } from '@jest/globals';
import { problemHandler } from '@portal/platform';
import express from 'express';
import { shedLoad } from './shed.ts';

test('past its limit the portal answers 503 with Retry-After, until a caller is served or hangs up', async () => {
  const app = express().use(shedLoad(2));
  app.get('/slow', (_request, response) => app.emit('held', response));
  app.get('/quick', (_request, response) => response.end());
  const server = app.use(problemHandler(console)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const get = (path, signal) => fetch(`http://127.0.0.1:${server.address().port}${path}`, { signal });
  async function hold() {
    const caller = new AbortController();
    get('/slow', caller.signal).catch(() => {});
    const [response] = await once(app, 'held');
    return { caller, response };
  }

  try {
    for (const leave of [({ response }) => response.end(), ({ caller }) => caller.abort()]) {
      const held = [await hold(), await hold()];
      const refusal = await get('/quick');
      expect([refusal.status, (await refusal.json()).code]).toEqual([503, 'overloaded']);
      expect(refusal.headers.get('retry-after')).toMatch(/^[1-5]$/);

      const gone = Promise.all(held.map(({ response }) => once(response, 'close')));
      held.forEach(leave);
      await gone;
      expect((await get('/quick')).status).toBe(200);
    }
  } finally {
    server.close().closeAllConnections();
  }
});
