import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { checkPage, openPage } from '../support/browser.ts';
import { button, heading, link, sees } from '../support/pages.ts';
import { openPortal } from '../support/portal.ts';

const portal = await openPortal();

test('the front page says what this is not, in under 200 KB of gzipped script', async () => {
  const page = await openPage(portal);
  await sees(page, 'uchylono 7 lipca 2022');
  await checkPage(page, 'front');

  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = [...new Set(loaded.filter((url) => url.endsWith('.js')))];
  const sizes = await Promise.all(scripts.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  expect(total).toBeGreaterThan(50_000);
  expect(total).toBeLessThan(200_000);
});

test('English is kept across a reload, and the dark pages are as readable', async () => {
  const page = await openPage(portal, { colorScheme: 'dark' });
  await button(page, 'English').click();
  await page.reload();
  await sees(page, 'This is not a government service');
  expect(await page.locator('html').getAttribute('lang')).toBe('en');
  await checkPage(page, 'front-dark');

  await link(page, 'Terms of use').click();
  await heading(page, 'Terms of use');
  await checkPage(page, 'terms');
  await page.goto('/no/such/page');
  await heading(page, 'There is no such page');
  await checkPage(page, 'not-found');
});

test("the sandbox's clock moves from its page", async () => {
  const before = await portal.today();
  const page = await openPage(portal, { path: '/sandbox' });
  await checkPage(page, 'sandbox');
  const shown = await page.getByText('Dziś jest').textContent();
  await button(page, 'Przesuń zegar').click();
  await page.getByText(shown).waitFor({ state: 'detached' });
  expect(Date.parse(await portal.today()) - Date.parse(before)).toBe(86_400_000);
});
