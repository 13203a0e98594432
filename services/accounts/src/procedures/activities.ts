import { lock } from '@portal/platform';
import type { AccountsActivities } from '@portal/workflows';
import type { Deps } from '../deps.ts';
import { withProcedure } from './attempt.ts';
import { claimOf } from './claims.ts';
import { loadProcedure } from './load.ts';
import { isOverMismatchCap } from './start.ts';
import { close, outcomeOf } from './store.ts';
import { matchClaims } from './verify.ts';

export function procedureActivities(deps: Deps): Pick<AccountsActivities, 'verifyInRegister' | 'outcomeOf' | 'expire'> {
  const { transact, clock } = deps;
  return {
    async verifyInRegister(id) {
      const procedure = await loadProcedure(deps, id);
      const { kind, startedBy, verifiedAt, accountId } = procedure;
      const outcome = outcomeOf(procedure);
      if (outcome) return { outcome };
      if (verifiedAt && accountId) return { accountId };

      const subject = await matchClaims(deps, procedure);
      const { account, person } = claimOf(procedure);
      return transact(async (tx, outbox) => {
        const closer = { tx, outbox, now: clock.now(), actorId: null };
        if (kind !== 'paper' && (account ?? person)) {
          // Checked again here, or guesses sent all at once would slip under the cap.
          await lock(tx, `mismatches ${startedBy}`);
          if (await isOverMismatchCap(deps, tx, startedBy))
            return { outcome: await close(closer, id, 'too-many-mismatches') };
        }
        if (!subject) return { outcome: await close(closer, id, 'not-matched') };
        const data = { ...subject, verifiedAt: closer.now, ...(kind === 'paper' && { state: 'waiting' }) };
        await tx.procedure.updateMany({ where: { id, closedAt: null }, data });
        return { accountId: subject.accountId };
      }).finally(() => deps.progress.emit(id));
    },

    outcomeOf: (id) => loadProcedure(deps, id).then(outcomeOf),

    expire: (id) =>
      withProcedure(deps, id, null, (act, { expiresAt }) =>
        close({ ...act, now: expiresAt ?? act.now }, id, 'expired'),
      ),
  };
}
