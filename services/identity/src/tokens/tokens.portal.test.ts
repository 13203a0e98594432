import { beforeAll, expect, test } from '@jest/globals';
import { byId, declarationFor, on, openPortal } from '../../../../test/support/portal.ts';
import { tokenFor } from '../../../../test/support/tokens.ts';

let portal;
let accountant;
let clients;
beforeAll(async () => {
  portal = await openPortal();
  [accountant, ...clients] = await portal.users(4);
  await Promise.all(clients.map((client) => client.share(client, accountant)));
});

const view = ({ api }, account) => api.get('/accounts/{accountId}/documents', on(account));
const file = ({ api }, account) =>
  api.post('/accounts/{accountId}/declarations', { ...on(account), body: declarationFor(account) });

test('a token reaches only its own accounts and actions, and never more than its user may', async () => {
  const [covered, other] = clients;
  const elsewhere = await other.file(other);
  const [reader, filer] = [
    await tokenFor(portal, accountant, [covered], ['view']),
    await tokenFor(portal, accountant, [covered], ['file']),
  ];
  const outside = { code: 'outside-token-scope' };

  expect(await view(reader, covered)).toMatchObject({ basis: '§ 3 ust. 2 pkt 2' });
  expect((await reader.api.get('/accounts')).items.map(({ id }) => id)).toEqual([covered.id]);
  await expect(view(reader, other)).rejects.toMatchObject(outside);
  await expect(reader.api.get('/documents/{id}/content', byId(elsewhere))).rejects.toMatchObject(outside);
  await expect(file(reader, covered)).rejects.toMatchObject(outside);
  await expect(view(filer, covered)).rejects.toMatchObject(outside);
  await expect(file(filer, covered)).rejects.toMatchObject({ basis: '§ 4 pkt 2' });
});

test('a token is refused every operation that does not name it, managing access and credentials among them', async () => {
  const { token } = await tokenFor(portal, accountant, [accountant], ['view', 'file', 'petition']);
  const { paths } = await (await fetch(`${portal.url}/api/v1/openapi.json`)).json();
  const closed = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, { security }]) => security.length > 0 && !security.some((scheme) => scheme.token))
      .map(([method, { operationId }]) => ({ path, method, operationId })),
  );
  expect(closed.map(({ operationId }) => operationId)).toEqual(
    expect.arrayContaining(['makeToken', 'shareAccount', 'changePassword', 'blockAccount']),
  );

  for (const { path, method, operationId } of closed) {
    const filled = path.replace(/\{(accountId|userId)\}/g, accountant.id).replace(/\{\w+\}/g, crypto.randomUUID());
    const response = await fetch(`${portal.url}/api/v1${filled}`, {
      method: method.toUpperCase(),
      headers: { Authorization: `Bearer ${token}` },
    });
    expect([operationId, response.status]).toEqual([operationId, 403]);
  }
});

test('a token stops at a revocation of access, and at a block', async () => {
  const [, revoking, blocking] = clients;
  const token = await tokenFor(portal, accountant, [revoking, blocking]);
  await Promise.all([view(token, revoking), view(token, blocking)]);

  await revoking.revoke(revoking, accountant);
  await expect(view(token, revoking)).rejects.toMatchObject({ basis: '§ 3 ust. 2' });
  await blocking.block(blocking);
  await expect(view(token, blocking)).rejects.toMatchObject({ basis: '§ 9 ust. 2 pkt 2' });
});

test('a token is stored hashed, shows its last use, and ends when revoked or after its last day', async () => {
  const [revoked, leaked, dated] = await Promise.all(
    [30, 30, 0].map((days) => tokenFor(portal, accountant, [accountant], ['view'], days)),
  );
  await view(dated, accountant);
  const lastUse = async ({ id }) =>
    (await accountant.api.get('/tokens')).items.find((token) => token.id === id).lastUsedAt;
  expect([await lastUse(revoked), await lastUse(dated)]).toEqual([null, expect.any(String)]);
  expect(JSON.stringify(await portal.sql('SELECT * FROM identity.tokens'))).not.toContain(dated.token.split('.')[1]);

  await accountant.api.delete('/tokens/{id}', byId(revoked));
  await portal.api.post('/token-revocations', { body: { token: leaked.token } });
  for (const token of [revoked, leaked]) await expect(view(token, accountant)).rejects.toMatchObject({ status: 401 });
  await portal.passDays(1);
  await expect(view(dated, accountant)).rejects.toMatchObject({ status: 401 });
});
