import { readFile } from 'node:fs/promises';

// Things are found as a user finds them: by their role and their words.
export const button = (page, name) => page.getByRole('button', { name });
export const link = (page, name) => page.getByRole('link', { name });
export const heading = (page, name) => page.getByRole('heading', { level: 1, name }).waitFor();
export const sees = (page, text) => page.getByText(text).first().waitFor();

export async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label, { exact: true }).fill(value);
}

export async function downloadBy(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFile(await download.path(), 'utf8');
}

export const xmlFile = (text) => ({ name: 'plik.xml', mimeType: 'application/xml', buffer: Buffer.from(text) });
