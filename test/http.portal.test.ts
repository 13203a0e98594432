import { request } from 'node:http';
import { beforeAll, expect, test } from '@jest/globals';
import { openPortal } from './support/portal.ts';

let portal;
let user;
beforeAll(async () => {
  portal = await openPortal();
  user = await portal.user();
});

async function send(path, body, headers = {}, method = 'POST') {
  const response = await fetch(`${portal.url}/api/v1${path}`, {
    method,
    body: typeof body === 'string' ? body : JSON.stringify(body),
    headers: { Authorization: `Bearer ${user.token}`, 'Content-Type': 'application/json', ...headers },
  });
  return { status: response.status, type: response.headers.get('Content-Type'), body: await response.json() };
}

test('bad input gets a problem that names each field, in Polish unless English is asked for', async () => {
  const body = { identifier: '856-734-62-16', givenName: 'An\u0000na', surnme: 'Wróbel' };
  const polish = await send('/access-requests', body);
  expect(polish).toMatchObject({
    status: 422,
    type: expect.stringContaining('application/problem+json'),
    body: { code: 'invalid-input' },
  });
  expect(polish.body.errors).toEqual([
    { field: 'givenName', message: 'Usuń znaki sterujące.' },
    { field: 'identifier', message: expect.stringContaining('cyfrą kontrolną') },
    { field: 'surnme', message: 'Nie ma takiego pola.' },
  ]);
  expect(
    (await send('/access-requests', body, { 'Accept-Language': 'en-GB,pl;q=0.5' })).body.errors[1].message,
  ).toContain('check digit');
});

test.each([
  ['JSON that is cut short', '{"identifier": ', {}, 400],
  ['a form', 'identifier=1', { 'Content-Type': 'application/x-www-form-urlencoded' }, 415],
  ['JSON over 1 MB', JSON.stringify({ identifier: 'x'.repeat(2 ** 20) }), {}, 413],
])('%s is refused', async (_name, body, headers, status) => {
  expect(await send('/access-requests', body, headers)).toMatchObject({
    status,
    body: { status, detail: expect.any(String) },
  });
});

test('a declaration past the limit is refused before any of it is sent', async () => {
  const headers = { Authorization: `Bearer ${user.token}`, 'Content-Length': 101 * 2 ** 20 };
  const upload = request(`${portal.url}/api/v1/accounts/${user.id}/declarations`, { method: 'POST', headers });
  const status = new Promise((resolve) =>
    upload.on('response', (response) => resolve(response.statusCode)).on('error', resolve),
  );
  upload.flushHeaders();
  expect(await status).toBe(413);
  upload.destroy();
});

test('a POST repeated under its Idempotency-Key, even at once, is done once and gets the first reply', async () => {
  const body = { name: 'Program', accountIds: [user.id], actions: ['view'], lastDay: await portal.today() };
  const key = { 'Idempotency-Key': crypto.randomUUID() };
  expect((await send('/tokens', { ...body, lastDay: '2001-01-01' }, key)).status).toBe(422);

  const replies = await Promise.all([1, 2, 3].map(() => send('/tokens', body, key)));
  expect(replies).toEqual(Array(3).fill({ ...replies[0], status: 201 }));
  expect((await user.api.get('/tokens')).items).toHaveLength(1);
  expect((await send('/tokens', { ...body, name: 'Other' }, key)).body.code).toBe('idempotency-key-reused');

  const kept = await portal.sql('SELECT reply FROM identity.idempotency_keys');
  expect(kept.some(({ reply }) => reply?.includes(replies[0].body.token))).toBe(false);
});

test('a list pages by cursor without a gap or a repeat', async () => {
  const filed = await Promise.all([1, 2, 3, 4, 5].map(() => user.file(user)));
  const seen = [];
  let cursor;
  do {
    const page = await user.api.get('/receipts', { params: { query: { limit: 2, cursor } } });
    seen.push(...page.items.map(({ id }) => id));
    cursor = page.nextCursor;
  } while (cursor);
  expect(seen.sort()).toEqual(filed.map(({ id }) => id).sort());
});

test('the API describes itself, and each operation declares its security', async () => {
  const { openapi, paths } = await (await fetch(`${portal.url}/api/v1/openapi.json`)).json();
  const operations = Object.values(paths).flatMap(Object.values);
  expect(openapi).toBe('3.1.0');
  expect(operations.filter(({ security }) => !Array.isArray(security))).toEqual([]);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  for (const path of ['/api/v1/docs', '/api/v1/docs/swagger-ui-bundle.js', '/healthz', '/readyz']) {
    expect([path, (await fetch(portal.url + path)).status]).toEqual([path, 200]);
  }
});
