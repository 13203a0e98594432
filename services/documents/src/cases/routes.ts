import {
  accountId,
  byId,
  type Caller,
  day,
  dayOut,
  derivedId,
  found,
  invalid,
  line,
  lock,
  matterCode,
  namedOut,
  namesOf,
  pageOf,
  pageQuery,
  readPage,
  routesOf,
  text,
} from '@portal/platform';
import { warsawDay } from '@portal/rules';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { holderOf, requireKnownMatter, requireUse, requireView } from '../documents/access.ts';
import { normaliseReference } from '../documents/references.ts';
import { documentOut, petitionStates, showDocuments } from '../documents/show.ts';
import type { Case, Prisma } from '../generated/client.ts';
import { letterOut, showLetters, withOffers } from '../letters/show.ts';
import { writeLetter } from '../letters/store.ts';
import { documentsProblem } from '../problems.ts';
import { openCase } from './store.ts';

const route = routesOf<Deps>();

const caseOut = z
  .object({
    id: z.string(),
    reference: z.string(),
    account: namedOut,
    matter: z.string(),
    title: z.string(),
    state: z.enum(['open', 'overdue', 'settled']),
    complex: z.boolean(),
    openedOn: dayOut,
    dueOn: dayOut.describe('By when the office must settle it (art. 139).'),
    settledOn: dayOut.nullable(),
  })
  .meta({ id: 'Case' });

async function showCases({ peers, clock }: Deps, cases: Case[]): Promise<z.input<typeof caseOut>[]> {
  const named = await namesOf(
    peers,
    cases.map((row) => row.accountId),
  );
  const stateOf = ({ settledOn, dueOn }: Case) =>
    settledOn ? 'settled' : dueOn < warsawDay(clock.now()) ? 'overdue' : 'open';
  return cases.map((row) => ({ ...row, account: named(row.accountId), state: stateOf(row) }));
}

const showCase = async (deps: Deps, row: Case) => found((await showCases(deps, [row]))[0]);

async function casesOpenTo(deps: Deps, caller: Caller, accountId: string | undefined): Promise<Prisma.CaseWhereInput> {
  if (caller.role !== 'user') return { accountId };
  if (!accountId) return { id: { in: (await deps.peers.accounts.listAttorneyCases({ userId: caller.id })).caseIds } };
  const { listedFrom = {} } = await requireView(deps, caller, accountId);
  const today = warsawDay(deps.clock.now());
  return { accountId, matter: { in: Object.keys(listedFrom).filter((matter) => (listedFrom[matter] ?? '') <= today) } };
}

export const caseRoutes = [
  route({
    id: 'openCase',
    method: 'post',
    path: '/cases',
    summary: 'Open a case in a matter',
    description: 'The same case opened twice on one day is one case.',
    who: 'clerk',
    body: z.strictObject({ accountId, matter: matterCode, title: line(200), complex: z.boolean().default(false) }),
    status: 201,
    reply: caseOut,
    async handle(deps, { caller, body }) {
      await holderOf(deps, body.accountId);
      await requireKnownMatter(deps, body.matter);
      const openedOn = warsawDay(deps.clock.now());
      const id = derivedId('case', body.accountId, body.matter, body.title, openedOn);
      const opened = await deps.transact(async (tx, outbox) => {
        await lock(tx, id);
        return (
          (await tx.case.findUnique({ where: { id } })) ??
          openCase(deps, tx, outbox, caller.id, { ...body, id, openedOn })
        );
      });
      return showCase(deps, opened);
    },
  }),
  route({
    id: 'listCases',
    method: 'get',
    path: '/cases',
    summary: "An account's cases; without `accountId`, those in which I am an attorney, or for staff, all",
    who: 'signed-in',
    query: pageQuery.extend({
      accountId: accountId.optional(),
      reference: line(60).transform(normaliseReference).optional(),
    }),
    reply: pageOf(caseOut),
    async handle(deps, { caller, query }) {
      const open = await casesOpenTo(deps, caller, query.accountId);
      const page = await readPage(query, ['openedAt', 'desc'], ({ where, ...rest }) =>
        deps.db.case.findMany({ ...rest, where: { AND: [where, open, { reference: query.reference }] } }),
      );
      return { ...page, items: await showCases(deps, page.items) };
    },
  }),
  route({
    id: 'getCase',
    method: 'get',
    path: '/cases/{id}',
    summary: 'A case, with its petitions and the letters that I may see',
    who: 'signed-in',
    params: byId,
    reply: caseOut.extend({
      petitions: z.array(documentOut.extend({ state: z.enum(petitionStates) })),
      letters: z.array(letterOut),
    }),
    async handle(deps, { caller, params: { id } }) {
      const { db } = deps;
      const row = found(await db.case.findUnique({ where: { id } }));
      if (caller.role === 'user')
        await requireUse(deps, caller, {
          accountId: row.accountId,
          action: 'follow-case',
          caseId: id,
          matter: row.matter,
        });
      const petitions = await db.petition.findMany({
        where: { document: { caseId: id } },
        include: { document: true },
        orderBy: { document: { recordedAt: 'desc' } },
      });
      const shown = await showDocuments(
        deps,
        petitions.map(({ document }) => document),
      );
      const letters = await db.letter.findMany({
        where: { caseId: id },
        include: withOffers,
        orderBy: { writtenAt: 'desc' },
      });
      return {
        ...(await showCase(deps, row)),
        petitions: shown.map((document, index) => ({
          ...document,
          state: petitions[index]?.state as (typeof petitionStates)[number],
        })),
        letters: await showLetters(deps, caller, letters),
      };
    },
  }),
  route({
    id: 'delayCase',
    method: 'post',
    path: '/cases/{id}/delays',
    summary: 'Set a later day for settling a case, and write to the party with the reason (art. 140)',
    who: 'clerk',
    params: byId,
    body: z.strictObject({ dueOn: day, reason: text(2000) }),
    reply: caseOut,
    async handle(deps, { caller, params: { id }, body: { dueOn, reason } }) {
      const delayed = await deps.transact(async (tx, outbox) => {
        await lock(tx, id);
        const row = found(await tx.case.findUnique({ where: { id } }));
        if (row.settledOn) throw documentsProblem('case-settled');
        if (dueOn < row.dueOn)
          throw invalid('dueOn', { pl: 'Nowy termin musi być późniejszy.', en: 'The new day must be a later one.' });
        if (dueOn === row.dueOn) return row;
        const letter = { kind: 'other', subject: `Nowy termin załatwienia sprawy: ${dueOn} (art. 140)`, body: reason };
        await writeLetter(deps, tx, outbox, row, {
          ...letter,
          id: derivedId('delay', id, dueOn),
          writtenBy: caller.id,
        });
        outbox.publish(
          'caseChanged',
          { accountId: row.accountId, actorId: caller.id },
          { caseId: id, state: 'delayed' },
        );
        return tx.case.update({ where: { id }, data: { dueOn } });
      });
      return showCase(deps, delayed);
    },
  }),
  route({
    id: 'settleCase',
    method: 'post',
    path: '/cases/{id}/settlement',
    summary: 'Mark a case as settled. An appeal can still be lodged in it',
    who: 'clerk',
    params: byId,
    reply: caseOut,
    async handle(deps, { caller, params: { id } }) {
      await deps.transact(async (tx, outbox) => {
        const [row] = await tx.case.updateManyAndReturn({
          where: { id, settledOn: null },
          data: { settledOn: warsawDay(deps.clock.now()) },
        });
        if (row)
          outbox.publish(
            'caseChanged',
            { accountId: row.accountId, actorId: caller.id },
            { caseId: id, state: 'settled' },
          );
      });
      return showCase(deps, found(await deps.db.case.findUnique({ where: { id } })));
    },
  }),
];
