import { expect, test } from '@jest/globals';
import { pccDeadline, pccTax } from './tax.ts';

test.each([
  ['movables-sale', 30_000_00, 30_000, 600],
  ['movables-sale', 1_000_00, 1_000, 0],
  ['movables-sale', 1_000_49, 1_000, 0],
  ['movables-sale', 1_000_50, 1_001, 20],
  ['movables-sale', 12_324_00, 12_324, 246],
  ['movables-sale', 12_324_50, 12_325, 247],
  ['real-estate-sale', 900_00, 900, 18],
  ['rights-sale', 10_050_00, 10_050, 101],
  ['loan', 20_099_00, 20_099, 100],
  ['loan', 20_100_00, 20_100, 101],
])('%s of %i groszy has a base of %i zł and a tax of %i zł', (transaction, value, base, tax) => {
  expect(pccTax(transaction, value)).toMatchObject({ base, tax, exempt: tax === 0 });
});

test.each([-1, 0.5, Number.NaN])('%d is no value', (value) => {
  expect(() => pccTax('loan', value)).toThrow('whole number of groszy');
});

test('the 14 days end on a working day', () => {
  expect(pccDeadline('2026-03-23')).toBe('2026-04-07');
});
