import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterEach, expect, test } from '@jest/globals';
import { httpRegister } from './http.ts';

const pesel = '44051401359';
const holder = { kind: 'person', givenName: 'Anna', surname: 'Żak', pesel, capacities: ['taxpayer'] };
const reply = (status, body, headers) => (response) => response.writeHead(status, headers).end(JSON.stringify(body));

let server;
afterEach(() => server.close().closeAllConnections());

/** A register on loopback that gives these replies in turn, and then the last again. */
async function registerThat(replies, timeoutMs = 30_000) {
  const asked = [];
  server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    asked.push({ method, url, authorization: headers.authorization, body: await json(request) });
    (replies[asked.length - 1] ?? replies.at(-1))(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/holders`;
  return { asked, ...httpRegister({ url, token: 'secret', timeoutMs }) };
}

test('the number goes in the body, with the token, and a passing fault is tried again', async () => {
  const { find, asked } = await registerThat([reply(503), reply(200, { holder })]);
  expect(await find(pesel)).toMatchObject({ name: 'Anna Żak', pesel, capacities: ['taxpayer'] });
  const request = { method: 'POST', url: '/holders', authorization: 'Bearer secret', body: { identifier: pesel } };
  expect(asked).toEqual([request, request]);
});

test('only an explicit null means that there is no such holder', async () => {
  const { find } = await registerThat([reply(200, { holder: null })]);
  expect(await find(pesel)).toBeUndefined();
});

test.each([
  ['a 404', reply(404, { holder: null })],
  ['a redirect', reply(307, {}, { Location: '/elsewhere' })],
  ['a reply outside the contract', reply(200, { holder: { ...holder, capacities: ['king'] } })],
  ['a reply about someone else', reply(200, { holder: { ...holder, pesel: null, nip: '8567346215' } })],
])('%s is an outage, never a mismatch', async (_what, answer) => {
  const { find, asked } = await registerThat([answer]);
  await expect(find(pesel)).rejects.toMatchObject({ code: 'register-unavailable' });
  expect(asked.map(({ url }) => url)).toEqual(['/holders', '/holders', '/holders']);
});

test('a register that never answers is given up on', async () => {
  const { find } = await registerThat([() => {}], 50);
  await expect(find(pesel)).rejects.toMatchObject({ code: 'register-unavailable', cause: { name: 'TimeoutError' } });
});
