import { beforeAll, expect, test } from '@jest/globals';
import { byId, openPortal } from '../../../../test/support/portal.ts';
import { outcomeOf, upload } from '../../../../test/support/procedures.ts';

let portal, owner, delegate;

beforeAll(async () => {
  portal = await openPortal();
  ({ owner, delegate } = await portal.ownerWithDelegate());
});

const pdf = '%PDF-1.7\n1 0 obj<<>>endobj\n%%EOF';

test.each([
  ['umowa żony.PDF', pdf, 'umowa żony.PDF', 'application/pdf'],
  ['C:\\skany\\umowa.jpg', pdf, 'umowa.jpg.pdf', 'application/pdf'],
  ['../strona\r\n.html', '<html><script>alert(1)</script>', 'strona.html.txt', 'text/plain'],
])('%j is told by its content, and served only as a download', async (given, content, name, mediaType) => {
  const file = await upload(owner, content, given);
  expect(file).toMatchObject({ name, mediaType });
  const download = await fetch(`${portal.url}/api/v1/files/${file.id}`, {
    headers: { Authorization: `Bearer ${owner.token}` },
  });
  expect(download.headers.get('Content-Disposition')).toMatch(/^attachment/);
  expect(download.headers.get('X-Content-Type-Options')).toBe('nosniff');
  expect(await download.text()).toBe(content);
});

test('a program and an empty file are refused', async () => {
  expect(await outcomeOf(upload(owner, 'MZ\x00\x00\x03', 'umowa.pdf'))).toBe('file-type-refused');
  expect(await outcomeOf(upload(owner, ''))).toBe('invalid-input');
});

test("an upload is its sender's alone until it is attached, and then it stays with the petition", async () => {
  const file = await upload(owner, pdf, 'załącznik.pdf');
  const fileIds = [file.id];
  expect(await upload(owner, pdf, 'załącznik.pdf')).toEqual(file);
  expect(await outcomeOf(delegate.api.get('/files/{id}', byId(file)))).toBe('not-found');
  expect(await outcomeOf(delegate.petition(delegate, { fileIds }))).toBe('invalid-input');

  const [petition, twin] = await Promise.all([1, 2].map(() => owner.petition(owner, { fileIds, demand: 'Raty' })));
  expect(twin.id).toBe(petition.id);
  expect((await delegate.api.get('/files/{id}', byId(file))).name).toBe('załącznik.pdf');
  expect(await outcomeOf(owner.api.delete('/files/{id}', byId(file)))).toBe('not-found');
  expect(await outcomeOf(owner.petition(owner, { fileIds }))).toBe('invalid-input');
});

test("a draft survives a new session, as it was typed, and is nobody else's", async () => {
  const params = { path: { key: 'petition.new' } };
  const content = { demand: "Zażółć'; --\u0000<b>", files: [{ id: 1 }] };
  await owner.api.put('/drafts/{key}', { params, body: { content } });
  const { api } = await portal.signIn(owner);
  expect((await api.get('/drafts/{key}', { params })).content).toEqual(content);
  expect(await outcomeOf(delegate.api.get('/drafts/{key}', { params }))).toBe('not-found');
  await api.delete('/drafts/{key}', { params });
  expect(await api.get('/drafts')).toEqual({ items: [] });
});

test('a draft nested without end is refused', async () => {
  const response = await fetch(`${portal.url}/api/v1/drafts/deep`, {
    method: 'PUT',
    headers: { Authorization: `Bearer ${owner.token}`, 'Content-Type': 'application/json' },
    body: `{"content":{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}}`,
  });
  expect(await response.json()).toMatchObject({ status: 422, errors: [{ field: 'content' }] });
});
