import { expect, test } from '@jest/globals';
import { holderOfMicroAccount, isBankAccount, microAccountOf, payerOf } from './bank-accounts.ts';

const firm = { kind: 'nip', value: '8567346215' };
const person = { kind: 'pesel', value: '44051401359' };

test('art. 61b: a micro-account is made from the identifier, and gives it back', () => {
  expect(microAccountOf(firm)).toBe('88101000712222856734621500');
  expect(microAccountOf(person)).toMatch(/^\d\d101000712221440514013590$/);
  expect(isBankAccount(microAccountOf(person))).toBe(true);
  for (const holder of [firm, person]) expect(holderOfMicroAccount(microAccountOf(holder))).toEqual(holder);
  expect(holderOfMicroAccount('89101000712222856734621500')).toBeUndefined();
});

test.each([
  ['PCC-3 NIP 856-734-62-15', firm],
  ['/TI/P44051401359/OKR/26M01/SFP/PCC', person],
  ['8567346215 i 44051401359', undefined],
  ['NIP 8567346216', undefined],
  ['faktura 008567346215', undefined],
])('the payer of "%s" to the office\'s account', (title, payer) => {
  expect(payerOf({ account: '61109010140000071219812874', title })).toEqual(payer);
});

test('the micro-account outranks the title', () => {
  expect(payerOf({ account: microAccountOf(firm), title: person.value })).toEqual(firm);
});
