import {
  byAccount,
  day,
  dayOut,
  decisionOut,
  instantOut,
  invalid,
  listOf,
  namedOut,
  namesOf,
  oneOf,
  routesOf,
} from '@portal/platform';
import {
  type AccountFacts,
  blockKinds,
  decideUse,
  endOfDay,
  grantOrigins,
  powerKinds,
  roleOf,
  roles,
  startOfDay,
} from '@portal/rules';
import { z } from 'zod';
import { requireUse } from '../decisions/guard.ts';
import type { Deps } from '../deps.ts';
import { hasProfile } from '../facts/holders.ts';
import { factsAt } from '../facts/load.ts';
import { type FactRow, factsDuring, factTypes, turningPoints } from './store.ts';

const route = routesOf<Deps>();

const factOut = z
  .object({
    id: z.string(),
    type: z.enum(factTypes),
    kind: oneOf([...grantOrigins, ...powerKinds, ...blockKinds])
      .nullable()
      .describe("A grant's origin, or the kind of a power or block."),
    user: namedOut.describe('Whose it is; for a block, who asked for it.'),
    caseId: z.string().nullable(),
    caseReference: z.string().optional(),
    firstDay: dayOut.nullable(),
    lastDay: dayOut.nullable(),
    reason: z.string().nullable(),
    beganAt: instantOut,
    beganBy: namedOut,
    endedAt: instantOut.nullable(),
    endedBy: namedOut.nullable().describe('Null also when it ran out.'),
  })
  .meta({ id: 'AccessFact' });

const rightsOut = z.object({
  user: namedOut,
  role: z.enum(roles).optional(),
  view: decisionOut,
  file: decisionOut,
  petition: decisionOut,
});

async function showFacts({ peers }: Deps, rows: FactRow[]): Promise<z.input<typeof factOut>[]> {
  const named = await namesOf(
    peers,
    rows.flatMap(({ userId, beganBy, endedBy }) => [userId, beganBy, endedBy]),
  );
  const { cases } = await peers.documents.findCases({ ids: rows.flatMap(({ caseId }) => caseId ?? []) });
  return rows.map((row) => ({
    ...row,
    user: named(row.userId),
    caseReference: cases.find(({ id }) => id === row.caseId)?.reference,
    beganBy: named(row.beganBy),
    endedBy: row.endedBy ? named(row.endedBy) : null,
  }));
}

/** `petition` is allowed if it was in any case. */
function rightsOf(facts: AccountFacts, userId: string): Omit<z.input<typeof rightsOut>, 'user'> {
  const inCases = facts.powers.map(({ caseId }) =>
    decideUse(facts, { action: 'petition', userId, caseId: caseId ?? undefined }),
  );
  return {
    role: roleOf(facts, userId),
    view: decideUse(facts, { action: 'view', userId }),
    file: decideUse(facts, { action: 'file', userId }),
    petition: inCases.find(({ allowed }) => allowed) ?? decideUse(facts, { action: 'petition', userId }),
  };
}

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
