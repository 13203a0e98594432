import type { Term } from '../calendar/terms.ts';
import type { CreditKind } from './entries.ts';
import { type Groszy, groszy } from './money.ts';

/** Art. 47 § 1: tax that a decision assesses is due 14 days from its delivery. */
export const assessedTaxTerm: Term = { days: 14 };

export interface Declared {
  /** Negative for an overpayment. Null where the declaration is silent. */
  amountDue: Groszy | null;
  refundClaimed: Groszy | null;
}

export interface DeclaredChange {
  kind: 'liability' | CreditKind;
  amount: Groszy;
}

function sumsOf({ amountDue, refundClaimed }: Declared): Record<DeclaredChange['kind'], number> {
  const due = amountDue ?? 0;
  return { liability: Math.max(due, 0), overpayment: Math.max(-due, 0), 'tax-refund': Math.max(refundClaimed ?? 0, 0) };
}

/**
 * Art. 81: what the last declaration of a chain changes. The chain starts with the original.
 * A correction that states no amount at all, such as one of JPK records alone, leaves the amounts as they were.
 */
export function changesDeclared(chain: readonly Declared[]): DeclaredChange[] {
  const standing = (declarations: readonly Declared[]) =>
    sumsOf(
      declarations.findLast(({ amountDue, refundClaimed }) => amountDue !== null || refundClaimed !== null) ?? {
        amountDue: null,
        refundClaimed: null,
      },
    );
  const [before, after] = [standing(chain.slice(0, -1)), standing(chain)];
  return (['liability', 'overpayment', 'tax-refund'] as const)
    .map((kind) => ({ kind, amount: groszy(after[kind] - before[kind]) }))
    .filter(({ amount }) => amount !== 0);
}
