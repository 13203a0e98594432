import { invalid } from '@portal/platform';
import type { Tx } from '../deps.ts';
import { normaliseReference } from '../documents/references.ts';
import type { Declaration, Document } from '../generated/client.ts';
import { documentsProblem } from '../problems.ts';
import type { SoundDeclaration } from './examine.ts';

export type Filed = Document & { declaration: Declaration | null };

const notACorrection = {
  pl: 'Plik jest oznaczony jako pierwsze złożenie. Oznacz go jako korektę (CelZlozenia).',
  en: 'The file is marked as an original. Mark it as a correction (CelZlozenia).',
};

const correctionOf = ({ id }: Filed, all: Filed[]) => all.find(({ declaration }) => declaration?.correctsId === id);

function latestVersion(filed: Filed, all: Filed[]): Filed {
  const correction = correctionOf(filed, all);
  return correction ? latestVersion(correction, all) : filed;
}

function namedAmong(all: Filed[], typed: string): Filed {
  const named = all.find(({ reference }) => reference === normaliseReference(typed));
  if (!named) throw documentsProblem('nothing-to-correct');
  const latest = latestVersion(named, all);
  if (latest !== named) throw documentsProblem('already-corrected', { reference: latest.reference });
  return named;
}

/**
 * Art. 81: the declaration that this one replaces, if it is a correction. Throws if it has no place among the others.
 * On a form that is not filed once a period, a correction that names its predecessor may change the date too.
 */
export async function predecessorOf(
  tx: Tx,
  accountId: string,
  { form, period, purpose }: SoundDeclaration,
  named?: string,
): Promise<Filed | undefined> {
  if (purpose !== 'correction' && named) throw invalid('corrects', notACorrection);
  if (purpose !== 'correction' && !form.oncePerPeriod) return undefined;
  const all = await tx.document.findMany({
    where: { accountId, period: form.oncePerPeriod ? period : undefined, declaration: { family: form.family } },
    include: { declaration: true },
    orderBy: { recordedAt: 'asc' },
  });
  if (purpose !== 'correction') {
    if (all[0]) throw documentsProblem('already-filed', { reference: all[0].reference });
    return undefined;
  }
  if (named) return namedAmong(all, named);

  const standing = all.filter((filed) => filed.period === period && !correctionOf(filed, all));
  if (standing.length === 0 && !form.allowsCorrectionWithoutOriginal) throw documentsProblem('nothing-to-correct');
  // A guess would cancel the tax on some other contract of the same day.
  if (standing.length > 1 && !form.oncePerPeriod) {
    const errors = standing.map(({ reference }) => ({ field: 'corrects', message: reference }));
    throw documentsProblem('which-to-correct', { errors });
  }
  return standing.at(-1);
}

/** Whole złoty. A JPK_V7 that corrects only its records has no return in it, and leaves the amounts as they were. */
export function amountsOf(
  { form, amountDue, refundClaimed }: SoundDeclaration,
  predecessor?: Filed,
): { amountDue?: bigint; refundClaimed?: bigint } {
  const kept = form.allowsPartialCorrection && amountDue === null ? predecessor?.declaration : undefined;
  const amount = (zloty: number | bigint | null) => (zloty === null ? undefined : BigInt(zloty));
  return {
    amountDue: amount(kept ? kept.amountDue : amountDue),
    refundClaimed: amount(kept ? kept.refundClaimed : refundClaimed),
  };
}
