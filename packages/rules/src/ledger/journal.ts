import { type Groszy, groszy } from './money.ts';

/** What holders owe, what the treasury is due, the office's bank account, and money whose payer is unknown. */
export const books = ['holder', 'tax', 'bank', 'suspense'] as const;
export type Book = (typeof books)[number];

const sides = {
  liability: { debit: 'holder', credit: 'tax' },
  overpayment: { debit: 'tax', credit: 'holder' },
  'tax-refund': { debit: 'tax', credit: 'holder' },
  payment: { debit: 'bank', credit: 'holder' },
  'pay-out': { debit: 'holder', credit: 'bank' },
  unmatched: { debit: 'bank', credit: 'suspense' },
} as const satisfies Record<string, { debit: Book; credit: Book }>;

export type EntryKind = keyof typeof sides;
export const entryKinds = Object.keys(sides) as EntryKind[];

/** One positive amount on both sides, so it cannot be out of balance. */
export interface DoubleEntry {
  debit: Book;
  credit: Book;
  amount: Groszy;
}

/** A negative amount, which lowers or reverses an earlier one, has its sides swapped. */
export function doubleEntry(kind: EntryKind, amount: Groszy): DoubleEntry {
  const { debit, credit } = sides[kind];
  return amount < 0 ? { debit: credit, credit: debit, amount: groszy(-amount) } : { debit, credit, amount };
}

/** The amount from which `doubleEntry` made this entry. */
export function signedAmount(kind: EntryKind, { debit, amount }: DoubleEntry): Groszy {
  return groszy(debit === sides[kind].debit ? amount : -amount);
}

/** What the entry adds to a book's debit balance. */
export function changeIn(book: Book, { debit, credit, amount }: DoubleEntry): Groszy {
  return groszy((Number(debit === book) - Number(credit === book)) * amount);
}
