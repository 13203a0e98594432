import { afterAll } from '@jest/globals';
import { createDeclarationChecker } from '../declarations/checker.ts';

export const checker = createDeclarationChecker();
afterAll(() => checker.close());

export const pcc3Example = {
  transaction: 'movables-sale',
  valueInGroszy: 30_000_00,
  date: '2026-03-23',
  description: 'Samochód <Škoda> & przyczepa',
  officeCode: '0271',
  taxpayer: { identifier: '440514 01359', givenName: 'Łucja', surname: 'Żółć', birthDate: '1944-05-14' },
  address: {
    voivodeship: 'śląskie',
    county: 'Katowice',
    commune: 'Katowice',
    street: '',
    building: '6',
    town: 'Katowice',
    postalCode: '40-001',
  },
};

/** Text in a one-byte encoding. */
export function encode(text, encoding) {
  const table = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from([...text].map((letter) => table.indexOf(letter)));
}
