import { expect, test } from '@jest/globals';
import { prepareImport } from './prepare.ts';

const account = '88101000712222856734621500';
const prepare = (kind, rows) =>
  prepareImport({ kind, bytes: Buffer.from(['Data;Kwota;Rachunek;Tytuł', ...rows].join('\n')) });
const linesOf = async (rows) => (await prepare('payments', rows)).batches.flatMap((batch) => JSON.parse(batch));

test('a line is like one of another file however its title is spaced, and unlike its twin in the same file', async () => {
  const [first, twin] = await linesOf(Array(2).fill(`2026-03-02;5;${account};VAT za 01/2026`));
  const [again] = await linesOf([`2.03.2026;5,00;${account};vat  za 01/ 2026`]);
  expect(first).toMatchObject({ payer: '8567346215', tax: 'vat', period: '2026-01', likeness: again.likeness });
  expect(twin.likeness).not.toBe(first.likeness);
});

test.each([
  ['payments', [`2026-03-02;-5;${account};Prowizja`], 'nothing to post'],
  ['payments', Array(10).fill(`2026-03-02;9999999999999,00;${account};VAT`), 'too large'],
  ['opening-balances', [`2026-03-02;5;${account};Saldo`], "Line 2: a balance's title must name one tax"],
])('%s are refused with the cause (%#)', async (kind, rows, cause) => {
  expect((await prepare(kind, rows)).fault.en).toContain(cause);
});
