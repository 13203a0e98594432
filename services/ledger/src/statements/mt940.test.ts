import { expect, test } from '@jest/globals';
import { readStatement } from './read.ts';

const account = '88101000712222856734621500';
const statement = (details = 'VAT za luty') => `:20:WYCIAG
:25:/PL${account}
:28C:3/1
:60F:D260304PLN10,
:61:2603050306CN1234,5NTRFNONREF//1
:86:${details}
:61:260305D4,50S034NONREF
:61:260305RC20,00NTRFNONREF
:62F:C260306PLN1200,00
:86:Informacja o rachunku
-
`;
const read = (text) => readStatement(Buffer.from(text));

test('credits are payments; debits and reversed credits are not', async () => {
  expect(await read(statement())).toMatchObject({
    payments: [{ line: 5, date: '2026-03-05', groszy: 123450, account, title: 'VAT za luty' }],
    debits: [{ groszy: -450 }, { groszy: -2000 }],
    warnings: [],
  });
});

test.each([
  ['911 PRZELEW; OD: FIRMA; TYT.: VAT; za\nluty  ; \nTNR: 1', 'VAT; za luty'],
  ['020~00TRF\n~20NIP 8567346215 podatek za l\n~21uty\n~22˙\n~32FIRMA', 'NIP 8567346215 podatek za luty'],
  ['020\n:86:020^00PRZELEW^20VAT^21za luty^32FIRMA', 'VAT za luty'],
  [`${'x'.repeat(59)} 85673\n46215`, `${'x'.repeat(59)} 8567346215`],
])('title %# is found in its layout', async (details, title) => {
  expect((await read(statement(details))).payments[0].title).toBe(title);
});

test('several statements in SWIFT envelopes are all read', async () => {
  const wrapped = `{1:F01BANKPLPW}{2:O940}{4:${statement().replace(/-\n$/, '-}\n')}`.replaceAll('\n', '\r\n');
  expect(await read(wrapped + wrapped)).toMatchObject({ payments: [{ line: 5 }, { line: 16 }], warnings: [] });
});

test('balances that disagree say that lines are missing', async () => {
  const { warnings } = await read(statement().replace('PLN1200', 'PLN1300'));
  expect(warnings).toMatchObject([{ en: expect.stringMatching(/^Line 9: lines are missing.*1,300.00.*1,200.00/) }]);
});

test.each([
  [/:62F:.*/s, '', 'may be cut short'],
  ['CN1234,5', 'CN', 'Line 5: field :61:'],
  ['2603050306', '2602300306', 'Line 5: "20260230" is not a date'],
  [/PLN/g, 'EUR', 'Line 4: the currency is "EUR"'],
])('a statement with %s changed is refused', async (from, to, cause) => {
  await expect(read(statement().replace(from, to))).rejects.toThrow(cause);
});
