import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { checkPage, openPage, tabTo } from './browser.ts';

const bodies = {
  '/sound': '<p><button style="padding:1em">One</button> <button style="padding:1em">Two</button></p>',
  '/broken': `<input><p style="width:500px">Wide</p><script>1</script><script src="/throws.js"></script>
    <img alt="" src="http://localhost:PORT/pixel">`,
};

const server = createServer(({ url, headers }, response) => {
  if (url === '/throws.js') return response.end('throw new Error("Thrown")');
  const body = (bodies[url] ?? '').replace('PORT', server.address().port);
  response.writeHead(200, { 'Content-Type': 'text/html', 'Content-Security-Policy': "script-src 'self'" });
  response.end(`<!doctype html><html lang="en"><title>Test</title><h1>${headers.cookie}</h1>${body}`);
});
const site = {};

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.url = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => void server.close());

test('a sound page passes, signed in and by keyboard', async () => {
  const page = await openPage(site, { as: { token: 'secret' }, path: '/sound' });
  await checkPage(page, 'harness-sound');
  await tabTo(page, page.getByRole('button', { name: 'Two' }));
  expect(await page.locator('h1').textContent()).toBe('portal_session=secret');
  expect(await page.locator(':focus').textContent()).toBe('Two');
});

test('the check catches every kind of fault that it promises to', async () => {
  const page = await openPage(site, { path: '/broken' });
  const { message } = await checkPage(page, 'harness-broken').catch((error) => error);
  for (const fault of [
    'At 360 px: label',
    'At 1280 px: label',
    'sideways',
    'Content Security',
    'Thrown',
    'another origin',
  ]) {
    expect(message).toContain(fault);
  }
});
