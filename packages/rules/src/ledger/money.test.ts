import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { formatMoney, parseMoney } from './money.ts';

test.each([
  ['1234', 123400],
  ['1234,5', 123450],
  ['1 234,56 zł', 123456],
  ['1\u202f234\u00a0567.89', 123456789],
  ['PLN 1,234.56', 123456],
  ['1.234,56', 123456],
  ['1.234.567', 123456700],
  ["1'234.50", 123450],
  ['+0,07', 7],
  ['−12,00', -1200],
  ['12,00-', -1200],
  ['(12.00)', -1200],
  ['12.5000', 1250],
  ['0.30000000000000004', 30],
  ['19.989999999999998', 1999],
  ['1,234', 'ambiguous'],
  ['10.000', 'ambiguous'],
])('%s reads as %s', (typed, amount) => {
  expect(parseMoney(typed)).toBe(amount);
});

test.each(['', 'zł', '12 34', '1,23,45', '0.001', '12.3456', '1e3', '12 EUR', '--1', '9'.repeat(14)])(
  '"%s" is no amount',
  (typed) => expect(parseMoney(typed)).toBeUndefined(),
);

test('a known decimal mark settles the doubt', () => {
  expect([parseMoney('1,234', '.'), parseMoney('1,230', ','), parseMoney('1,234', ',')]).toEqual([
    123400,
    123,
    undefined,
  ]);
});

test('what is formatted reads back the same', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e13, max: 1e13 }), fc.constantFrom('pl', 'en'), (amount, language) => {
      expect(parseMoney(formatMoney(amount, language))).toBe(amount);
    }),
  );
});
