import { decideUse, isOwner, originOfAccess, warsawDay } from '@portal/rules';
import type { AccountsActivities } from '@portal/workflows';
import type { Deps } from '../deps.ts';
import type { Act } from '../facts/act.ts';
import { managerOf } from '../facts/rows.ts';
import { grantAccess } from '../grants/store.ts';
import { attempt, type UserProcedure, withProcedure } from '../procedures/attempt.ts';
import { close } from '../procedures/store.ts';

function tellManager(act: Act, { id, userId, remindedAt }: UserProcedure, expiresAt: Date): void {
  const lastDay = warsawDay(expiresAt.getTime() - 1);
  act.outbox.publish('accessRequested', act, {
    procedureId: id,
    userId,
    managerId: managerOf(act.facts),
    lastDay,
    reminder: !!remindedAt,
  });
}

export function requestActivities(deps: Deps): Pick<AccountsActivities, 'askManager' | 'remindManager' | 'takeAnswer'> {
  return {
    askManager: (id) =>
      attempt(
        deps,
        id,
        async ({ facts }, { userId }) => {
          if (isOwner(facts, userId)) return 'own-account';
          return originOfAccess(facts, userId) && 'already-stands';
        },
        tellManager,
      ),

    remindManager: (id) =>
      withProcedure(deps, id, null, async (act, { state, remindedAt, expiresAt }) => {
        if (state !== 'waiting' || remindedAt || !expiresAt || expiresAt <= act.now) return;
        const request = await act.tx.procedure.update({ where: { id }, data: { remindedAt: act.now } });
        tellManager(act, request as UserProcedure, expiresAt);
      }),

    takeAnswer: (id, { managerId, agree, at }) =>
      withProcedure(deps, id, managerId, async (act, { state, userId, expiresAt, closedBy }) => {
        const outcome = agree ? 'done' : 'declined';
        // This activity may be retried after its commit.
        if (state !== 'waiting') return state === outcome && closedBy === managerId;
        if (!userId || !expiresAt || at >= expiresAt.getTime()) return false;
        if (!decideUse(act.facts, { action: 'manage', userId: managerId }).allowed) return false;

        await close(act, id, outcome);
        if (agree) await grantAccess(act, { userId, origin: 'request' });
        return true;
      }),
  };
}
