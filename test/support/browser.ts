import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, expect } from '@jest/globals';
import { launchChromium } from './chromium.ts';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const wcag22AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const screenshots = fileURLToPath(new URL('../../screenshots/', import.meta.url));
const phone = { width: 360, height: 740 };
const desktop = { width: 1280, height: 800 };

const faultsOf = new Map();
let launched = null;

// Importing this file is enough: a test's pages close when it ends, and the browser with the test file.
afterEach(async () => {
  const pages = [...faultsOf.keys()];
  const faults = pages.flatMap(takeFaults);
  faultsOf.clear();
  await Promise.all(pages.map((page) => page.context().close()));
  expect(faults).toEqual([]);
});
afterAll(async () => (await launched)?.close());

/** What has gone wrong in the page since the last call. A test that breaks something on purpose takes its faults. */
export const takeFaults = (page) => faultsOf.get(page).splice(0);

function watch(page, origin) {
  const faults = [];
  faultsOf.set(page, faults);
  page.on('pageerror', (error) => faults.push(`Page error: ${error.stack}`));
  // Chromium reports CSP violations here. It also logs every 4xx, which from the API is an ordinary answer.
  page.on('console', (message) => {
    if (message.type() !== 'error') return;
    const isRefusal = /status of 4\d\d/.test(message.text()) && message.location().url.startsWith(`${origin}/api/`);
    if (!isRefusal) faults.push(`Console: ${message.text()} (${message.location().url})`);
  });
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol !== 'data:' && url.origin !== origin) faults.push(`Request to another origin: ${url}`);
  });
}

/**
 * A page at `path` in a browser profile of its own, signed in as `as` (a test person or staff member) if given.
 * Other options are Playwright's for a context, such as `locale` or `colorScheme`.
 */
export async function openPage(portal, { as, path = '/', ...options } = {}) {
  launched ??= launchChromium();
  const context = await (await launched).newContext({
    baseURL: portal.url,
    viewport: desktop,
    locale: 'pl-PL',
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(Number(process.env.PORTAL_TEST_PATIENCE_MS ?? 60_000));
  if (as) await context.addCookies([{ name: 'portal_session', value: as.token, url: portal.url, httpOnly: true }]);
  const page = await context.newPage();
  watch(page, new URL(portal.url).origin);
  await page.goto(path);
  return page;
}

/** Runs in the page. */
async function inspect(tags) {
  const options = { runOnly: tags, resultTypes: ['violations'], preload: false };
  const { violations } = await window.axe.run(document, options);
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) faults.push(`The page is ${scrollWidth} px wide, and scrolls sideways`);
  return faults.map((fault) => `At ${window.innerWidth} px: ${fault}`);
}

/**
 * Once the page has its heading and nothing in it is `aria-busy`: fails on a breach of WCAG 2.2 AA or sideways
 * scrolling at 360 or 1280 px, and on any fault so far. SCREENSHOTS=1 saves `screenshots/NAME-WIDTH.png`.
 */
export async function checkPage(page, name) {
  await page.locator('body:has(h1):not(:has([aria-busy="true"]))').waitFor();
  // Injected once a document, and by the debugger, so that the page's CSP stays in force.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axeSource);

  const faults = [];
  const original = page.viewportSize();
  for (const size of original.width === phone.width ? [desktop, phone] : [phone, desktop]) {
    await page.setViewportSize(size);
    await page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted))));
    faults.push(...(await page.evaluate(inspect, wcag22AA)));
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: `${screenshots}${name}-${size.width}.png`, fullPage: true, caret: 'initial' });
    }
  }
  await page.setViewportSize(original);
  expect([...faults, ...takeFaults(page)].map((fault) => `${name}: ${fault}`)).toEqual([]);
}

/** Presses Tab until `target` has the focus, as someone without a mouse would. */
export async function tabTo(page, target) {
  await target.waitFor();
  for (let presses = 0; presses < 120; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}`);
}
