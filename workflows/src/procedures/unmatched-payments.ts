import { waitForClerk } from '../steps/clerk.ts';
import { ledger } from '../steps/services.ts';

/** One task for all the doubtful lines of a statement, however many. It comes back until the last one is decided. */
export async function unmatchedPayments({ importId }: { id: string; importId: string }): Promise<void> {
  while ((await ledger.countDoubtfulLines(importId)) > 0) {
    await waitForClerk({ kind: 'match-payments', subjectId: importId });
  }
}
