// People are numbered, and all about one follows from the number, here and in seed.ts.
import { createHash } from 'node:crypto';
import { nipCheckDigit } from '@portal/rules';

const clientsOfAnAccountant = 100;
export const documentsOfAnAccount = 5;

/** As PostgreSQL's `md5(text)::uuid`. */
function uuidOf(text: string): string {
  const hex = createHash('md5').update(text).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
}

export const idOf = (person: number): string => `person-${uuidOf(String(person))}`;
export const tokenOf = (person: number): string => `bench-${person}`;
export const nameOf = (person: number) => ({ givenName: 'Łucja', surname: `Próbna${person}` });
export const oldestReferenceOf = (person: number): string => `DEK-2025-${person}-1`;

export function nipOf(person: number): string {
  const first = `${11_100_000 + person}0`;
  const start = nipCheckDigit(first) === 10 ? `${11_100_000 + person}1` : first;
  return start + nipCheckDigit(start);
}

export const accountantsFor = (accounts: number): number => Math.ceil(accounts / clientsOfAnAccountant);

/** Accountants are numbered after their clients. */
export const accountantOf = (client: number, accounts: number): number =>
  accounts + (client % accountantsFor(accounts));
