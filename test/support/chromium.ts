import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** PORTAL_TEST_BROWSER, else one on PATH, else the build that comes in an npm package. */
async function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  // The package's own flags switch web security off, so only its binary is used.
  return process.env.PORTAL_TEST_BROWSER || onPath || (await import('@sparticuz/chromium')).default.executablePath();
}

export async function launchChromium() {
  return chromium.launch({
    executablePath: await findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}
