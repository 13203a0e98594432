import { dayOut, instantOut, oneOf } from '@portal/platform';
import { books, changeIn, entryKinds } from '@portal/rules';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import type { Entry } from '../generated/client.ts';
import { groszyOut, storedGroszyOut } from '../money.ts';
import { sidesOf, sources } from './store.ts';

export const sourceOut = z
  .object({ kind: oneOf(sources), id: z.string().describe('Of the document, the statement line or the refund.') })
  .meta({ id: 'LedgerSource' });

export const entryOut = z
  .object({
    id: z.string(),
    kind: oneOf(entryKinds),
    day: dayOut,
    debit: oneOf(books),
    credit: oneOf(books),
    amount: storedGroszyOut,
    change: groszyOut.describe('What it adds to the debt of the holder, in groszy.'),
    tax: z.string().nullable(),
    period: z.string().nullable(),
    description: z.string().describe("The form, the payment's title, or the reason for a reversal."),
    source: sourceOut,
    reversesId: z.string().nullable(),
    reversed: z.boolean(),
    recordedAt: instantOut,
  })
  .meta({ id: 'LedgerEntry' });

export async function showEntries({ db }: Deps, entries: Entry[]): Promise<z.input<typeof entryOut>[]> {
  const reversals = await db.entry.findMany({ where: { reversesId: { in: entries.map(({ id }) => id) } } });
  return entries.map((entry) => ({
    ...entry,
    change: changeIn('holder', sidesOf(entry)),
    source: { kind: entry.source, id: entry.sourceId },
    reversed: reversals.some(({ reversesId }) => reversesId === entry.id),
  }));
}
