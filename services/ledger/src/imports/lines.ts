import { randomUUID } from 'node:crypto';
import { found, lock, type Outbox } from '@portal/platform';
import { groszy, warsawDay } from '@portal/rules';
import { workflowFor } from '@portal/workflows';
import type { Deps, Tx } from '../deps.ts';
import type { Line } from '../generated/client.ts';
import { inForce, type Posting, post, reversalOf } from '../journal/store.ts';
import { groszyOf } from '../money.ts';
import { ledgerProblem } from '../problems.ts';

/** The states in which a line waits for a clerk. */
export const doubts = ['unmatched', 'overlap', 'reversed'];
export const lineStates = ['matched', 'unmatched', 'overlap', 'reversed', 'assigned', 'dismissed'] as const;

export function countDoubtfulLines(db: Tx, importId: string): Promise<number> {
  return db.line.count({ where: { importId, state: { in: doubts } } });
}

/** Money with no known payer is in the bank all the same, and waits in suspense. A balance with no holder is nothing yet. */
export function postingOf(line: Line, importKind: string, now: Date, recordedBy: string | null): Posting | undefined {
  const { accountId, day, tax, period, title: description } = line;
  const amount = groszyOf(line.amount);
  const common = { id: randomUUID(), accountId, day, tax, period, description, recordedBy, sourceId: line.id };
  if (importKind === 'payments')
    return { ...common, source: 'statement', kind: accountId ? 'payment' : 'unmatched', amount };
  if (!accountId) return undefined;
  if (amount < 0) return { ...common, source: 'statement', kind: 'overpayment', amount: groszy(-amount) };
  const today = warsawDay(now);
  const isPast = day < today;
  const dates = { due: day, day: isPast ? day : today, period: period ?? day };
  return { ...common, ...dates, source: 'statement', kind: 'liability', amount };
}

export type Verdict = { state: 'assigned'; accountId: string } | { state: 'dismissed'; note: string };

/** Gives a doubtful line to a holder, or dismisses it. Either way, what waited in suspense is reversed. */
export function decideLine({ transact, clock }: Deps, id: string, staffId: string, verdict: Verdict): Promise<Line> {
  return transact(async (tx, outbox) => {
    const where = { id, posted: true, state: { in: doubts } };
    const [line] = await tx.line.updateManyAndReturn({ where, data: verdict });
    if (!line) throw ledgerProblem('line-not-doubtful');

    const { importId, state } = line;
    const now = clock.now();
    const suspended = inForce(await tx.entry.findMany({ where: { sourceId: id } }));
    const { kind } = found(await tx.import.findUnique({ where: { id: importId } }));
    const assigned = verdict.state === 'assigned' ? postingOf(line, kind, now, staffId) : undefined;
    const reason = verdict.state === 'dismissed' ? verdict.note : line.title;
    await post(tx, now, [
      ...suspended.map((entry) => reversalOf(entry, staffId, reason)),
      ...(assigned ? [assigned] : []),
    ]);
    outbox.publish(
      'lineDecided',
      { accountId: assigned?.accountId ?? '', actorId: staffId },
      { importId, lineId: id, state },
    );
    return line;
  });
}

/** Statements for two overlapping spans of days share all the lines of those days. */
export function dismissOverlaps({ transact }: Deps, importId: string, staffId: string): Promise<void> {
  return transact(async (tx, outbox) => {
    const state = 'dismissed';
    const { count } = await tx.line.updateMany({
      where: { importId, posted: true, state: 'overlap' },
      data: { state },
    });
    if (count > 0) outbox.publish('lineDecided', { accountId: '', actorId: staffId }, { importId, state });
  });
}

export async function reopenLine(tx: Tx, outbox: Outbox, id: string, reversal: Posting): Promise<void> {
  const { importId } = await tx.line.findUniqueOrThrow({ where: { id } });
  await lock(tx, importId);
  const hasTask = (await countDoubtfulLines(tx, importId)) > 0;
  await tx.line.update({ where: { id }, data: { state: 'reversed', note: reversal.description } });
  if (!hasTask) outbox.start(workflowFor('unmatchedPayments', { id: reversal.id, importId }));
}
