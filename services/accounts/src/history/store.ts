import { endOfDay, type WarsawDay } from '@portal/rules';
import type { Deps } from '../deps.ts';

export const factTypes = ['grant', 'power', 'consent', 'named-attorney', 'block'] as const;

/** Any access fact, with its beginning and its end. */
export interface FactRow {
  id: string;
  type: (typeof factTypes)[number];
  /** A grant's origin, or the kind of a power or block. */
  kind: string | null;
  userId: string;
  caseId: string | null;
  firstDay: WarsawDay | null;
  lastDay: WarsawDay | null;
  reason: string | null;
  beganAt: Date;
  beganBy: string;
  endedAt: Date | null;
  endedBy: string | null;
}

/** The facts on these accounts that stood at any time from `from` up to `until`. */
export function factsDuring({ db }: Deps, accountIds: string[], from: Date, until?: Date): Promise<FactRow[]> {
  return db.$queryRaw<FactRow[]>`
    SELECT id, type, kind, user_id AS "userId", case_id AS "caseId", first_day AS "firstDay", last_day AS "lastDay", reason,
      began_at AS "beganAt", began_by AS "beganBy", ended_at AS "endedAt", ended_by AS "endedBy"
    FROM (
      SELECT 'power', kind, case_id, first_day, last_day, NULL::text, id, account_id, user_id, began_at, began_by, ended_at, ended_by FROM powers
      UNION ALL SELECT 'grant', origin, NULL, NULL, last_day, NULL, id, account_id, user_id, began_at, began_by, ended_at, ended_by FROM grants
      UNION ALL SELECT 'consent', NULL, case_id, NULL, NULL, NULL, id, account_id, user_id, began_at, began_by, ended_at, ended_by FROM consents
      UNION ALL SELECT 'named-attorney', NULL, case_id, NULL, NULL, NULL, id, account_id, user_id, began_at, began_by, ended_at, ended_by FROM named_attorneys
      UNION ALL SELECT 'block', kind, NULL, NULL, NULL, reason, id, account_id, user_id, began_at, began_by, ended_at, ended_by FROM blocks
    ) facts (type, kind, case_id, first_day, last_day, reason)
    WHERE account_id = ANY(${accountIds}) AND (ended_at IS NULL OR ended_at > ${from})
      AND began_at < coalesce(${until ?? null}::timestamptz, 'infinity')
    ORDER BY began_at, id`;
}

/** `from`, and each later instant before `until` at which a decision on these accounts could have changed. */
export async function turningPoints(
  deps: Deps,
  accountIds: string[],
  from: Date,
  until = deps.clock.now(),
): Promise<Date[]> {
  const facts = await factsDuring(deps, accountIds, from, until);
  const holders = await deps.db.holderState.findMany({
    where: { accountId: { in: accountIds } },
    select: { beganAt: true },
  });
  const changes = [
    ...facts.flatMap(({ beganAt, endedAt, lastDay }) => [beganAt, endedAt, lastDay && endOfDay(lastDay)]),
    ...holders.map(({ beganAt }) => beganAt),
  ];
  const within = changes.flatMap((at) => (at && at > from && at < until ? at.getTime() : []));
  return [from, ...[...new Set(within)].sort((a, b) => a - b).map((ms) => new Date(ms))];
}
