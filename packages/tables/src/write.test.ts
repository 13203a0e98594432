import { expect, test } from '@jest/globals';
import { readTable } from './read.ts';
import { writeCsv } from './write.ts';

test('text never starts a formula, whichever separator a spreadsheet splits on, and amounts stay numbers', async () => {
  const rows = [['=1+1', ' @x', 'a,=1;"+2', 'Żółć - 1', -12.5]];
  const [{ cells }] = await readTable(writeCsv(rows, 'pl'));
  expect(cells).toEqual(["'=1+1", "' @x", `a,'=1;'"+2`, 'Żółć - 1', '-12,50']);
  expect(writeCsv([['a', -12.5]], 'en').toString()).toBe('\ufeffa,-12.50\r\n');
});
