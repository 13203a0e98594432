import { derivedId, lock } from '@portal/platform';
import { formatBankAccount, warsawDay } from '@portal/rules';
import type { LedgerActivities, RefundState, TaskResult } from '@portal/workflows';
import type { Deps, Tx } from '../deps.ts';
import type { Refund } from '../generated/client.ts';
import { post } from '../journal/store.ts';
import { groszyOf } from '../money.ts';
import { announce, creditLeft } from './store.ts';

type Change = Partial<Refund> & { state: RefundState };

export function refundActivities(deps: Deps): Omit<LedgerActivities, 'countDoubtfulLines'> {
  /** Changes a refund only while it is in the state `from`, so a retry changes nothing. */
  function advance(
    id: string,
    from: RefundState,
    change: (refund: Refund, tx: Tx) => Promise<Change>,
    staffId?: string,
  ) {
    return deps.transact(async (tx, outbox) => {
      await lock(tx, id);
      const refund = await tx.refund.findUniqueOrThrow({ where: { id } });
      if (refund.state !== from) return refund.state as RefundState;
      const data = await change(refund, tx);
      const changed = await tx.refund.update({ where: { id }, data });
      if (data.state !== from) announce(outbox, changed, staffId);
      return data.state;
    });
  }

  async function setOff(refund: Refund, tx: Tx, stateIfAnyLeft: RefundState): Promise<Change> {
    const left = BigInt(await creditLeft(deps, tx, refund));
    return { state: left > 0 ? stateIfAnyLeft : 'set-off', setOff: left < refund.amount ? refund.amount - left : 0n };
  }

  async function reject(id: string, from: RefundState, { taskId, staffId }: TaskResult): Promise<RefundState> {
    const { note } = await deps.peers.office.getTaskNote({ taskId });
    return advance(id, from, async () => ({ state: 'rejected', note }), staffId);
  }

  async function payOut(refund: Refund, tx: Tx, { staffId, date }: TaskResult): Promise<Change> {
    const now = deps.clock.now();
    const paidOn = date ?? warsawDay(now);
    await post(tx, now, [
      {
        id: derivedId('pay-out', refund.id),
        kind: 'pay-out',
        accountId: refund.accountId,
        amount: groszyOf(refund.amount - refund.setOff),
        day: paidOn,
        paidFrom: refund.kind,
        source: 'refund',
        sourceId: refund.id,
        description: formatBankAccount(refund.bankAccount ?? ''),
        recordedBy: staffId,
      },
    ]);
    return { state: 'paid', paidOn };
  }

  return {
    setOff: (id) => advance(id, 'applied', (refund, tx) => setOff(refund, tx, 'applied')),
    recordApproval: (id, approval) =>
      approval.outcome === 'reject'
        ? reject(id, 'applied', approval)
        : advance(id, 'applied', (refund, tx) => setOff(refund, tx, 'approved'), approval.staffId),
    recordPayOut: (id, result) =>
      result.outcome === 'reject'
        ? reject(id, 'approved', result)
        : advance(id, 'approved', (refund, tx) => payOut(refund, tx, result), result.staffId),
  };
}
