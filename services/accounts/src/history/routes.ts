import { byAccount, day, instantOut, invalid, listOf, namesOf, routesOf } from '@portal/platform';
import { endOfDay, startOfDay } from '@portal/rules';
import { z } from 'zod';
import { requireUse } from '../decisions/guard.ts';
import type { Deps } from '../deps.ts';
import { hasProfile } from '../facts/holders.ts';
import { factsAt } from '../facts/load.ts';
import { factOut, rightsOf, rightsOut, showFacts } from './show.ts';
import { factsDuring, turningPoints } from './store.ts';

const route = routesOf<Deps>();

export const historyRoutes = [
  route({
    id: 'listAccess',
    method: 'get',
    path: '/accounts/{accountId}/access',
    summary: 'The grants, powers, consents and blocks that stand on an account',
    description: 'For its manager, and for staff.',
    who: 'signed-in',
    params: byAccount,
    reply: listOf(factOut),
    guard: (deps, { caller, params }) => requireUse(deps, caller, params.accountId, { action: 'manage' }),
    async handle(deps, { params }) {
      const rows = await factsDuring(deps, [params.accountId], deps.clock.now());
      return {
        items: await showFacts(
          deps,
          rows.filter(({ endedAt }) => !endedAt),
        ),
      };
    },
  }),
  route({
    id: 'getAccessHistory',
    method: 'get',
    path: '/accounts/{accountId}/access-history',
    summary: 'Who could do what on this account on that day, and by whose act?',
    who: 'signed-in',
    params: byAccount,
    query: z.object({ on: day }),
    reply: z.object({
      periods: z
        .array(z.object({ from: instantOut, people: z.array(rightsOut) }))
        .describe('A new one at each change.'),
      facts: z.array(factOut),
    }),
    guard: (deps, { caller, params }) => requireUse(deps, caller, params.accountId, { action: 'manage' }),
    async handle(deps, { params: { accountId }, query: { on } }) {
      const [from, until] = [startOfDay(on), endOfDay(on)];
      if (from > deps.clock.now())
        throw invalid('on', { pl: 'Ten dzień jeszcze nie nadszedł.', en: 'That day has not come yet.' });
      const rows = await factsDuring(deps, [accountId], from, until);
      const others = rows.filter(({ type }) => type === 'grant' || type === 'power').map(({ userId }) => userId);
      const userIds = [...new Set((await hasProfile(deps, accountId)) ? [accountId, ...others] : others)];
      const named = await namesOf(deps.peers, userIds);

      const periods: { from: Date; people: z.input<typeof rightsOut>[] }[] = [];
      for (const at of await turningPoints(deps, [accountId, ...userIds], from, until)) {
        const facts = await factsAt(deps, at, accountId);
        const people = userIds.map((userId) => ({ user: named(userId), ...rightsOf(facts, userId) }));
        if (JSON.stringify(people) !== JSON.stringify(periods.at(-1)?.people)) periods.push({ from: at, people });
      }
      return { periods, facts: await showFacts(deps, rows) };
    },
  }),
];
