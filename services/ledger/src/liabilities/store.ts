import { derivedId } from '@portal/platform';
import { changesDeclared, reducedRateUntil, type WarsawDay } from '@portal/rules';
import type { Deps, Tx } from '../deps.ts';
import type { Declaration } from '../generated/client.ts';
import { type Posting, post } from '../journal/store.ts';
import { groszyOf } from '../money.ts';

type Setting = Pick<Deps, 'clock' | 'config'>;

/** A correction that arrives before what it corrects waits, and is posted when that comes. */
export async function recordDeclaration(deps: Setting, tx: Tx, declaration: Declaration): Promise<void> {
  await tx.declaration.createMany({ data: declaration, skipDuplicates: true });
  const earlier = await predecessorsOf(tx, declaration);
  if (earlier) await postWithCorrections(deps, tx, earlier, declaration);
}

/** From the original on, or undefined while one of them is missing. */
async function predecessorsOf(tx: Tx, { correctsId }: Declaration): Promise<Declaration[] | undefined> {
  if (!correctsId) return [];
  const corrected = await tx.declaration.findUnique({ where: { id: correctsId } });
  const earlier = corrected && (await predecessorsOf(tx, corrected));
  return earlier ? [...earlier, corrected] : undefined;
}

async function postWithCorrections(deps: Setting, tx: Tx, earlier: Declaration[], latest: Declaration): Promise<void> {
  await post(tx, deps.clock.now(), postingsOf(earlier, latest, deps.config.PORTAL_EXTRA_HOLIDAYS));
  for (const correction of await tx.declaration.findMany({ where: { correctsId: latest.id } })) {
    await postWithCorrections(deps, tx, [...earlier, latest], correction);
  }
}

/** A correction posts the difference, with the original's due date. */
function postingsOf(earlier: Declaration[], latest: Declaration, extraHolidays: WarsawDay[]): Posting[] {
  const original = earlier[0] ?? latest;
  const dates = { filingDeadline: original.due as WarsawDay, corrected: latest.filedOn as WarsawDay };
  const chain = [...earlier, latest].map(({ amountDue, refundClaimed }) => ({
    amountDue: amountDue === null ? null : groszyOf(amountDue),
    refundClaimed: refundClaimed === null ? null : groszyOf(refundClaimed),
  }));
  return changesDeclared(chain).map(({ kind, amount }) => ({
    id: derivedId(kind, latest.id),
    kind,
    amount,
    accountId: latest.accountId,
    day: latest.filedOn,
    tax: original.matter,
    period: original.period,
    due: original.due,
    reducedRateUntil: latest === original ? null : reducedRateUntil(dates, extraHolidays),
    originalId: original.id,
    source: 'declaration',
    sourceId: latest.id,
    description: latest.form,
  }));
}
