import { derivedId, lock, toJson } from '@portal/platform';
import { changesDeclared, reducedRateUntil, type WarsawDay } from '@portal/rules';
import type { Deps, Tx } from '../deps.ts';
import type { Declaration } from '../generated/client.ts';
import { type Posting, post } from '../journal/store.ts';
import { groszyOf } from '../money.ts';

type Setting = Pick<Deps, 'clock' | 'config'>;

/** A declaration, and those that it replaces, from the original on. */
type Version = { earlier: Declaration[]; latest: Declaration };

/** A correction that arrives before what it corrects waits, and is posted when that comes. */
export async function recordDeclarations(deps: Setting, tx: Tx, declarations: Declaration[]): Promise<void> {
  await lock(tx, ...declarations.map(({ accountId }) => accountId));
  await tx.$executeRaw`
    INSERT INTO declarations (id, account_id, corrects_id, form, matter, period, amount_due, refund_claimed, due, filed_on)
    SELECT * FROM json_to_recordset(${toJson(declarations)}::json) AS given (id uuid, "accountId" text, "correctsId" uuid,
      form text, matter text, period text, "amountDue" bigint, "refundClaimed" bigint, due text, "filedOn" text)
    ON CONFLICT DO NOTHING`;
  const originals: Version[] = [];
  const corrections: Version[] = [];
  for (const latest of declarations) {
    const earlier = await predecessorsOf(tx, latest);
    if (earlier) (latest.correctsId ? corrections : originals).push({ earlier, latest });
  }
  await postWithCorrections(deps, tx, originals);
  for (const correction of corrections) await postWithCorrections(deps, tx, [correction]);
}

/** From the original on, or undefined while one of them is missing. */
async function predecessorsOf(tx: Tx, { correctsId }: Declaration): Promise<Declaration[] | undefined> {
  if (!correctsId) return [];
  const corrected = await tx.declaration.findUnique({ where: { id: correctsId } });
  const earlier = corrected && (await predecessorsOf(tx, corrected));
  return earlier ? [...earlier, corrected] : undefined;
}

async function postWithCorrections(deps: Setting, tx: Tx, versions: Version[]): Promise<void> {
  if (versions.length === 0) return;
  const postings = versions.flatMap((version) => postingsOf(version, deps.config.PORTAL_EXTRA_HOLIDAYS));
  await post(tx, deps.clock.now(), postings);
  const ids = versions.map(({ latest }) => latest.id);
  const corrections = await tx.declaration.findMany({ where: { correctsId: { in: ids } } });
  const next = versions.flatMap(({ earlier, latest }) =>
    corrections
      .filter(({ correctsId }) => correctsId === latest.id)
      .map((correction) => ({ earlier: [...earlier, latest], latest: correction })),
  );
  await postWithCorrections(deps, tx, next);
}

/** A correction posts the difference, with the original's due date. */
function postingsOf({ earlier, latest }: Version, extraHolidays: WarsawDay[]): Posting[] {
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
