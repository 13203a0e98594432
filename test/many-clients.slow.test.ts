import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { addDays } from '@portal/rules';
import { sampleDeclaration } from '@portal/xml';
import { unzipSync, zipSync } from 'fflate';
import { on, openPortal, runCommand } from './support/portal.ts';
import { tokenFor } from './support/tokens.ts';

let portal;
let accountant;
let clients;
let folder;

beforeAll(async () => {
  portal = await openPortal();
  accountant = await portal.user();
  clients = await Promise.all(Array.from({ length: 200 }, () => portal.person()));
  // The procedures that give these are tested elsewhere, and 400 of them would take minutes.
  const values = [clients.map(({ id }) => id), accountant.id];
  const select = 'SELECT unnest($1::text[]), $2, now(), $2';
  await portal.sql(
    `INSERT INTO accounts.grants (account_id, user_id, began_at, began_by, origin) ${select}, 'share'`,
    values,
  );
  await portal.sql(
    `INSERT INTO accounts.powers (account_id, user_id, began_at, began_by, kind) ${select}, 'UPL-1'`,
    values,
  );
  folder = await mkdtemp(join(tmpdir(), 'portal-files-'));
});
afterAll(() => rm(folder, { recursive: true }));

const declaration = ({ identifier }, more = {}) => sampleDeclaration({ identifier, period: '2026-01', ...more });
const sendZip = (zip) => accountant.api.post('/declaration-batches', { body: new Blob([zip]) });

test('`portal file` files 1,000 files for 200 clients in one go; a bad one fails alone, and a rerun adds nothing', async () => {
  for (let n = 0; n < 1000; n++)
    await writeFile(join(folder, `${n}.xml`), declaration(clients[n % 200], { note: `no. ${n}` }));
  await writeFile(join(folder, 'bad.xml'), declaration(clients[0]).subarray(0, 200));
  const { token } = await tokenFor(portal, accountant, clients, ['file']);
  async function run() {
    const { code, stdout, stderr } = await runCommand(['file', folder, '--url', portal.url, '--json'], {
      PORTAL_TOKEN: token,
    });
    return { code, stderr, ...JSON.parse(stdout) };
  }

  const first = await run();
  expect(first).toMatchObject({
    code: 1,
    filed: 1000,
    alreadyFiled: 0,
    failed: 1,
    stderr: expect.stringContaining('500 of 1001'),
  });
  expect(first.results.at(-1)).toMatchObject({
    name: join(folder, 'bad.xml'),
    problem: { code: 'invalid-declaration' },
  });
  expect(first.results.slice(0, 1000).map(({ filing }) => filing.account.id)).toEqual(
    Array.from({ length: 1000 }, (_, n) => clients[n % 200].id),
  );

  expect(await run()).toMatchObject({ filed: 0, alreadyFiled: 1000, failed: 1 });
  expect((await accountant.view(clients[7])).items).toHaveLength(5);
  await portal.settle();
}, 400_000);

test("each file in a ZIP has its own result and receipt, and a stranger's number reads as an unknown one", async () => {
  const stranger = await portal.person();
  const zip = join(folder, 'styczeń.zip');
  await writeFile(
    zip,
    zipSync({
      'a korekta.xml': declaration(clients[1], { period: '2025-05', correction: true }),
      'b/Żak.xml': declaration({ identifier: clients[1].nip }, { period: '2025-05' }),
      'c.xml': declaration(stranger),
      'd.xml': declaration({ identifier: '5260250274' }),
      '__MACOSX/._c.xml': new Uint8Array(4),
    }),
  );
  const { token } = await tokenFor(portal, accountant, clients, ['file']);
  const receipts = join(folder, 'receipts');
  const { stdout } = await runCommand(['file', zip, '--url', portal.url, '--receipts', receipts, '--json'], {
    PORTAL_TOKEN: token,
  });

  expect(
    JSON.parse(stdout).results.map(({ name, filing, problem }) => [
      name.slice(zip.length + 1),
      filing?.account.id ?? problem.code,
    ]),
  ).toEqual([
    ['a korekta.xml', clients[1].id],
    ['b/Żak.xml', clients[1].id],
    ['c.xml', 'no-such-client'],
    ['d.xml', 'no-such-client'],
  ]);
  expect(await readdir(receipts)).toHaveLength(2);
});

/** Makes the archive's directory claim this size for each of its files. */
function claiming(size, zip) {
  const bytes = Buffer.from(zip);
  for (let at = bytes.indexOf('PK\x01\x02'); at >= 0; at = bytes.indexOf('PK\x01\x02', at + 1))
    bytes.writeUInt32LE(size, at + 24);
  return bytes;
}

test('a ZIP that would expand past its limit is refused by its directory alone, and one that lies about its size is cut short', async () => {
  const six = zipSync(Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`${n}.xml`, new Uint8Array(2 ** 20)])));
  await expect(sendZip(claiming(90 * 2 ** 20, six))).rejects.toMatchObject({ status: 413 });
  expect((await sendZip(claiming(100, six))).items.map(({ problem }) => problem.code)).toEqual(
    Array(6).fill('unreadable-archive'),
  );
  await expect(sendZip('not a zip')).rejects.toMatchObject({ code: 'unreadable-archive' });
});

test('a token sees the arrears of its own accounts only', async () => {
  const [inside, outside] = [clients[20], clients[21]];
  for (const client of [inside, outside])
    await accountant.file(client, new Blob([declaration(client, { amount: 500, period: '2025-01' })]));
  await portal.settle();
  const { api } = await tokenFor(portal, accountant, [inside], ['view']);
  expect((await api.get('/ledger/arrears')).items.map(({ account }) => account.id)).toEqual([inside.id]);
});

test('requests go from a list as a spreadsheet saves it, and a faulty row stops them all', async () => {
  const [person, firm] = [await portal.person({ givenName: 'Zofia', surname: 'Kruk' }), await portal.entity()];
  const send = (...rows) =>
    accountant.api.post('/access-request-batches', {
      body: new Blob([['\uFEFFKlienci', 'Nazwisko;Imię;PESEL;NIP', ...rows].join('\r\n')]),
    });
  const good = [`KRUK;zofia;${person.identifier};`, ';;;', `;;;PL ${firm.nip}`];

  await expect(send(...good, 'Kos;Jan;12345678901;')).rejects.toMatchObject({
    problem: { errors: [{ line: 6, field: 'identifier' }] },
  });
  expect((await send(...good)).items.map(({ line }) => line)).toEqual([3, 5]);
  await portal.settle();
  expect((await accountant.api.get('/procedures')).items.map(({ state }) => state)).toEqual(['waiting', 'waiting']);
});

test("an accountant sees clients' running terms and what is about to end, and can export an account", async () => {
  const client = await portal.user();
  const lastDay = addDays(await portal.today(), 20);
  await Promise.all([client.share(client, accountant, { lastDay }), client.consent()]);
  const bytes = declaration(client);
  const filed = await client.file(client, new Blob([bytes]));
  const inCase = await portal.openCase(client);
  const [delivered] = [await portal.sendLetter(inCase, { body: 'Treść' }), await portal.sendLetter(inCase)];
  await client.accept(delivered);

  expect((await accountant.api.get('/clients/terms')).items).toMatchObject([
    { id: delivered.id, term: { remedy: 'appeal' } },
  ]);
  expect((await accountant.api.get('/clients/endings')).items).toMatchObject([
    { account: { id: client.id }, of: 'grant', lastDay },
  ]);

  const files = unzipSync(
    new Uint8Array(await (await accountant.api.get('/accounts/{accountId}/export', on(client))).arrayBuffer()),
  );
  const [filing, letter] = [`declarations/${filed.reference}`, `letters/${delivered.about.reference}`];
  expect(Object.keys(files).sort()).toEqual([
    `${filing}/declaration.xml`,
    `${filing}/receipt.xml`,
    'index.json',
    `${letter}/letter.txt`,
    `${letter}/receipt.xml`,
  ]);
  expect(Buffer.from(files[`${filing}/declaration.xml`])).toEqual(bytes);
});
