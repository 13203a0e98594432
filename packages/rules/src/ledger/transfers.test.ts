import { expect, test } from '@jest/globals';
import { payerOf } from './bank-accounts.ts';
import { namedInTitle, transferCode, transferTitle } from './transfers.ts';

test.each([
  ['/TI/N8567346215/OKR/26M01/SFP/VAT-7', 'vat', '2026-01'],
  ['/TI/N8567346215/OKR/26K02/SFP/JPK_V7K', 'vat', '2026-Q2'],
  ['/TI/P44051401359/OKR/26J1503/SFP/PCC', 'pcc', '2026-03-15'],
  ['pcc-3 umowa z 05.03.2026', 'pcc', '2026-03-05'],
  ['PIT-37 za 2025', 'pit', '2025'],
  ['Podatek od spadków', 'inheritance', undefined],
  ['VAT i PIT 01/2026', undefined, undefined],
  ['Kapitał, szpital, citroen', undefined, undefined],
])('art. 62: "%s" names %s for %s', (title, tax, period) => {
  expect(namedInTitle(title)).toEqual({ tax, period });
});

test.each([
  ['pcc', '2026-03-05'],
  ['vat', '2026-Q1'],
  ['tax-card', '2026-01'],
  ['inheritance', '2026'],
])('the title that the portal gives for %s survives its QR code, and is read back', (tax, period) => {
  const account = '61109010140000071219812874';
  const order = { recipient: 'Urząd | Skarbowy w Bielsku-Białej', account, amount: 60_000 };
  const fields = transferCode({ ...order, title: transferTitle('44051401359', tax, period) }).split('|');
  expect(fields.toSpliced(5, 1)).toEqual(['', 'PL', account, '060000', 'Urząd   Skarbowy w B', '', '', '']);
  expect(namedInTitle(fields[5])).toEqual({ tax, period });
  expect(payerOf({ account, title: fields[5] }).value).toBe('44051401359');
});

test('an amount of over six digits has no QR code', () => {
  expect(transferCode({ recipient: 'US', account: '1', amount: 1_000_000, title: 'VAT' })).toBeUndefined();
});
