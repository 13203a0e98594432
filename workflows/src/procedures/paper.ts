import type { Outcome } from '../contracts/accounts.ts';
import { waitForClerk } from '../steps/clerk.ts';
import { verifyInRegister } from '../steps/procedure.ts';
import { accounts } from '../steps/services.ts';

/** A power (§ 4, § 5), an appointment (§ 7), a consent (§ 6), a block (§ 9, § 10), or the end of one, sent on paper. */
export async function paper({ id }: { id: string }): Promise<Outcome> {
  const verified = await verifyInRegister(id);
  if (verified.outcome) return verified.outcome;

  const check = await waitForClerk({ kind: 'check-paper', subjectId: id, accountId: verified.accountId });
  return accounts.applyPaper(id, check);
}
