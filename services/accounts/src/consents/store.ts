import { hasConsented, isShutOut } from '@portal/rules';
import type { Act } from '../facts/act.ts';
import { beginning, ending, standingOn } from '../facts/rows.ts';

/** § 6 ust. 1: the owner's consent names no case. */
export async function giveConsent(act: Act, userId: string, caseId: string | null): Promise<'done' | 'already-stands'> {
  const { facts } = act;
  if (hasConsented(facts, userId, caseId)) return 'already-stands';
  await act.tx.consent.create({ data: { ...beginning(act), userId, caseId } });
  const shutsOwnerOut =
    facts.kind === 'person' && !isShutOut(facts) && isShutOut({ ...facts, consents: [{ userId, caseId }] });
  act.outbox.publish('consentGiven', act, { userId, caseId: caseId ?? undefined, shutsOwnerOut });
  return 'done';
}

/** False if none stood. */
export async function endConsent(act: Act, userId: string, caseId: string | null): Promise<boolean> {
  const { count } = await act.tx.consent.updateMany({
    where: { ...standingOn(act), userId, caseId },
    data: ending(act),
  });
  if (count > 0) act.outbox.publish('consentEnded', act, { userId, caseId: caseId ?? undefined });
  return count > 0;
}
