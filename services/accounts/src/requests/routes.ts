import { byId, type Caller, found, routesOf } from '@portal/platform';
import { originOfAccess } from '@portal/rules';
import { answerRequest } from '@portal/workflows';
import { z } from 'zod';
import { requireUse } from '../decisions/guard.ts';
import type { Deps } from '../deps.ts';
import { currentFacts } from '../facts/load.ts';
import type { Procedure } from '../generated/client.ts';
import { accountsProblem } from '../problems.ts';
import { holderClaim } from '../procedures/claims.ts';
import { procedureOut, showAtRest, startsProcedure } from '../procedures/show.ts';
import { startProcedure } from '../procedures/start.ts';
import { workflowOf } from '../procedures/store.ts';

const route = routesOf<Deps>();

/** Those who have to do with the request or its account are told why they may not answer. To others it does not exist. */
async function requestToAnswer(deps: Deps, caller: Caller, id: string): Promise<Procedure> {
  const request = found(await deps.db.procedure.findUnique({ where: { id, kind: 'request' } }));
  const accountId = found(request.accountId);
  const concerned =
    [request.startedBy, accountId].includes(caller.id) ||
    originOfAccess(await currentFacts(deps, accountId), caller.id);
  found(concerned || undefined);
  await requireUse(deps, caller, accountId, { action: 'manage' });
  return request;
}

export const requestRoutes = [
  route({
    ...startsProcedure,
    id: 'requestAccess',
    method: 'post',
    path: '/access-requests',
    summary: 'Ask for access to an account (§ 3 ust. 2 pkt 1, § 7 ust. 3 pkt 2)',
    description: 'Name a person by first given name, surname, and NIP or PESEL; an entity by its NIP alone.',
    who: 'user',
    body: holderClaim,
    async handle(deps, { caller, body, awaitState }) {
      const id = await startProcedure(deps, caller, { kind: 'request', claim: { account: body }, userId: caller.id });
      return showAtRest(deps, caller, id, awaitState);
    },
  }),
  route({
    id: 'answerRequest',
    method: 'post',
    path: '/access-requests/{id}/answer',
    summary: 'Agree to a request, or decline it',
    who: 'user',
    params: byId,
    body: z.strictObject({ agree: z.boolean() }),
    reply: procedureOut,
    guard: (deps, { caller, params }) => requestToAnswer(deps, caller, params.id),
    async handle(deps, { caller, guarded: request, body: { agree }, awaitState }) {
      const answer = { managerId: caller.id, agree, at: deps.clock.now().getTime() };
      if (request.state === 'waiting' && (await deps.workflows.update(workflowOf(request), answerRequest, answer))) {
        return showAtRest(deps, caller, request.id, awaitState);
      }
      // A block that came first is the better explanation.
      await requestToAnswer(deps, caller, request.id);
      throw accountsProblem('no-longer-open');
    },
  }),
];
