import { byAccount, routesOf } from '@portal/platform';
import { requireUse } from '../decisions/guard.ts';
import type { Deps } from '../deps.ts';
import { lastDay, personClaim, refusePastDay } from '../procedures/claims.ts';
import { showAtRest, startsProcedure } from '../procedures/show.ts';
import { startProcedure } from '../procedures/start.ts';

export const shareRoutes = [
  routesOf<Deps>()({
    ...startsProcedure,
    id: 'shareAccount',
    method: 'post',
    path: '/accounts/{accountId}/shares',
    summary: 'Share an account that I manage (§ 3 ust. 2 pkt 2, § 7 ust. 3 pkt 1)',
    description: 'Sharing again with another last day changes that day.',
    who: 'user',
    params: byAccount,
    body: personClaim.extend({ lastDay }),
    guard: (deps, { caller, params }) => requireUse(deps, caller, params.accountId, { action: 'manage' }),
    async handle(deps, { caller, params: { accountId }, body: { lastDay, ...person }, awaitState }) {
      refusePastDay(deps, lastDay);
      const id = await startProcedure(deps, caller, { kind: 'share', claim: { person, lastDay }, accountId });
      return showAtRest(deps, caller, id, awaitState);
    },
  }),
];
