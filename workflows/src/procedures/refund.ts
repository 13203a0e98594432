import type { RefundState } from '../contracts/ledger.ts';
import { waitForClerk } from '../steps/clerk.ts';
import { ledger } from '../steps/services.ts';

/** Art. 76 and 77: debts come first. A clerk approves the refund of what is left, and records its pay-out. */
export async function refund({ id, accountId }: { id: string; accountId: string }): Promise<RefundState> {
  if ((await ledger.setOff(id)) === 'set-off') return 'set-off';

  const approval = await waitForClerk({ kind: 'approve-refund', subjectId: id, accountId });
  const state = await ledger.recordApproval(id, approval);
  if (state !== 'approved') return state;

  const payOut = await waitForClerk({ kind: 'pay-refund', subjectId: id, accountId });
  return ledger.recordPayOut(id, payOut);
}
