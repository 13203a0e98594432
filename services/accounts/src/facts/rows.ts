import { type AccountFacts, endOfDay, type WarsawDay } from '@portal/rules';
import { type DatedFact, workflowFor } from '@portal/workflows';
import type { Act } from './act.ts';

/** The columns that every access fact shares. */
export const beginning = ({ accountId, now, actorId }: Act) => ({ accountId, beganAt: now, beganBy: actorId ?? '' });
export const ending = ({ now, actorId }: Act) => ({ endedAt: now, endedBy: actorId });
export const standingOn = ({ accountId }: { accountId: string }) => ({ accountId, endedAt: null });

/** The owner, or the primary user if there is one. */
export function managerOf({ kind, accountId, grants }: AccountFacts): string | undefined {
  return kind === 'person' ? accountId : grants.find(({ origin }) => origin === 'appointment')?.userId;
}

export function watchLastDay({ outbox }: Act, fact: DatedFact, lastDay: string | null | undefined): void {
  if (lastDay) outbox.start(workflowFor('lastDay', { ...fact, endsAt: endOfDay(lastDay as WarsawDay).getTime() }));
}
