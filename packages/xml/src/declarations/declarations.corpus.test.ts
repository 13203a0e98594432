import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { pccTransactions } from '@portal/rules';
import { readForms } from '../forms/import.ts';
import { buildPcc3, guidedPcc3Form } from '../pcc/pcc3.ts';
import { corpusFile, corpusPath, manifest } from '../testing/corpus.ts';
import { checker, pcc3Example } from '../testing/declarations.ts';
import { folderWith } from '../testing/folder.ts';

const { forms } = await readForms(corpusPath('declarations/schemas'));
const check = (file) => checker.check(Buffer.from(file), [guidedPcc3Form, ...forms]);
const vat = corpusFile('declarations/samples/JPK_V7M-3/jpk-v7m-golden.xml').toString();

/** The VAT sample with more sales rows, and control totals to match. */
function withRows(count, amount = '460.00') {
  const row = vat.match(/<SprzedazWiersz>.*?<\/SprzedazWiersz>\s*/gs)[3].replace('460.00', amount);
  const total = ((60_122 + count * 46_000) / 100).toFixed(2);
  const [before, after] = vat
    .replace('Sprzedazy>6</Liczba', `Sprzedazy>${6 + count}</Liczba`)
    .replace('601.22', total)
    .split(/(?=<SprzedazCtrl>)/);
  return Buffer.concat([Buffer.from(before), Buffer.alloc(count * Buffer.byteLength(row), row), Buffer.from(after)]);
}

test.each(manifest('declarations'))('$file reads as its manifest says', async (entry) => {
  const result = await check(corpusFile(`declarations/${entry.file}`));
  expect(result).toMatchObject({
    valid: entry.valid,
    form: { code: entry.form },
    taxpayer: { nip: null, pesel: null, ...entry.taxpayer },
    purposeCode: entry.purpose,
    amountDue: entry.amountDue?.value ? Number(entry.amountDue.value) : null,
  });
  expect(result.periodParts).toEqual(entry.period);
  if (entry.firstError) expect(result.errors[0]).toMatchObject(entry.firstError);
  if (entry.valid)
    expect(result.problems.some(({ element }) => /NIP|PESEL/.test(element))).toBe(!entry.taxpayerChecksumOk);
});

test.each([
  ['<K_20>460.00', '<K_20>460,00', 'K_20', /Use a point/],
  ['<K_20>460.00', '<K_20>460.00001', 'K_20', /two decimal places/],
  ['<K_19>2000.00', '<K_19>2 000.00', 'K_19', /no spaces/],
  ['>2026-11-16<', '>16.11.2026<', 'DataWystawienia', /YYYY-MM-DD/],
  ['NIP>1111111111', 'NIP>PL1111111111', 'NIP', /10 digits, no prefix or dashes/],
  ['NIP>1111111111', 'NIP>1111111112', 'NIP', /check digit/],
  [/etd:NIP/g, 'NIP', 'NIP', /wrong namespace/],
  ['601.22', '601.23', 'PodatekNalezny', /add up to 601.22/],
  ['Zakupow>5', 'Zakupow>4', 'LiczbaWierszyZakupow', /rows in the file is 5/],
  ['wersjaSchemy="1-0E"', 'wersjaSchemy="1-1"', 'KodFormularza', /must be "1-0E"/],
])('VAT with %s written as %s has one finding, at %s', async (right, wrong, element, advice) => {
  const { errors, problems } = await check(vat.replace(right, wrong));
  expect([...errors, ...problems]).toMatchObject([{ element, message: { en: expect.stringMatching(advice) } }]);
});

test('an invoice for a till receipt (FP) stays out of the control total', async () => {
  const marked = vat.replace('<K_19>', '<TypDokumentu>FP</TypDokumentu><K_19>').replace('601.22', '141.22');
  expect(await check(marked)).toMatchObject({ valid: true, problems: [] });
});

test('the same mistake in each of 50,000 rows gives the first errors', async () => {
  const { errors } = await check(withRows(50_000, '460,00'));
  expect([errors[0].element, errors.at(-1).message.en]).toEqual(['K_20', 'These are the first 50 errors of 50000.']);
});

test('a declaration of 100 MB is taken within 1.5 GB', async () => {
  const before = process.memoryUsage.rss();
  const rowBytes = withRows(2).length - withRows(1).length;
  const file = withRows(Math.floor((99.9 * 2 ** 20) / rowBytes));
  let peak = 0;
  const watch = setInterval(() => {
    peak = Math.max(peak, process.memoryUsage.rss());
  }, 20);
  const result = await checker.check(file, forms).finally(() => clearInterval(watch));
  expect(result).toMatchObject({ valid: true, problems: [], amountDue: 12 });
  expect(file.length).toBeGreaterThan(99 * 2 ** 20);
  expect(peak - before).toBeLessThan(1.2e9);
}, 300_000);

test('an incomplete set names every missing import', async () => {
  const { missingImports } = JSON.parse(corpusFile('declarations/schemas.json')).find(({ complete }) => !complete);
  const result = await readForms(corpusPath('declarations/incomplete'));
  expect(result.forms).toEqual([]);
  expect(result.failures.map(({ missing }) => missing.toSorted())).toEqual([missingImports.toSorted()]);
});

test.each(pccTransactions)('the guided PCC-3 for a %s passes the official schema under xmllint', (transaction) => {
  const byNip = { ...pcc3Example.taxpayer, identifier: 'PL 856-734-62-15' };
  const folder = folderWith({
    ...forms.find(({ code }) => code === 'PCC-3-6').schema.files,
    'first.xml': buildPcc3({ ...pcc3Example, transaction }),
    'correction.xml': buildPcc3({ ...pcc3Example, transaction, taxpayer: byNip, correction: true, signedAbroad: true }),
  });
  const xmllint = () =>
    execFileSync('xmllint', ['--nonet', '--noout', '--schema', '0.xsd', 'first.xml', 'correction.xml'], {
      cwd: folder,
      stdio: 'pipe',
    });
  expect(xmllint).not.toThrow();
});
