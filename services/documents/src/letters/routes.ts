import {
  byId,
  type Caller,
  derivedId,
  enforce,
  found,
  id,
  invalid,
  line,
  lock,
  pageOf,
  pageQuery,
  problem,
  readPage,
  routesOf,
  text,
} from '@portal/platform';
import { letterKinds, type WarsawDay, warsawDay } from '@portal/rules';
import { acceptLetter, workflowIdOf } from '@portal/workflows';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { wholeZloty } from '../documents/show.ts';
import { attach, fileOut, filesOf, uploadsOf } from '../files/store.ts';
import type { Prisma } from '../generated/client.ts';
import { documentsProblem } from '../problems.ts';
import { readingOf } from './access.ts';
import { calendarEntry } from './calendar.ts';
import { type FullLetter, letterOut, offerTo, showLetters, withOffers } from './show.ts';
import { writeLetter } from './store.ts';

const route = routesOf<Deps>();

async function letterWith({ db }: Deps, id: string): Promise<FullLetter> {
  return found(await db.letter.findUnique({ where: { id }, include: withOffers }));
}

/** A delivered letter that is closed to this user says why. One that waits for someone else does not exist. */
async function showLetter(deps: Deps, caller: Caller, letter: FullLetter): Promise<z.input<typeof letterOut>> {
  const [shown] = await showLetters(deps, caller, [letter]);
  if (!shown && letter.deliveredOn) enforce(await readingOf(deps, caller, letter.id));
  return found(shown);
}

function lettersIn(
  scope: 'waiting' | 'terms' | 'delivered',
  userId: string,
  today: WarsawDay,
): Prisma.LetterWhereInput {
  if (scope === 'waiting') return { offers: { some: { addresseeId: userId, via: 'portal', ending: null } } };
  const offers = { some: { ending: 'delivered', OR: [{ addresseeId: userId }, { accountId: userId }] } };
  return scope === 'terms' ? { offers, termLastDay: { gte: today } } : { offers };
}

export const letterRoutes = [
  route({
    id: 'sendLetter',
    method: 'post',
    path: '/cases/{id}/letters',
    summary: 'Send a letter in a case',
    description: 'Write it in `body`, upload it, or both. The same letter sent twice on one day is one letter.',
    who: 'clerk',
    params: byId,
    body: z.strictObject({
      kind: z.enum(letterKinds),
      subject: line(200),
      body: text(100_000).optional(),
      fileIds: z.array(id).max(20).default([]).describe('From `POST /files`.'),
      assessedTax: z.int().min(0).max(1e12).optional().describe('The tax that a decision assesses, in whole złoty.'),
    }),
    status: 202,
    awaitable: true,
    reply: letterOut,
    async handle(deps, { caller, params, body: { fileIds, body = '', ...written }, awaitState }) {
      if (!body && fileIds.length === 0)
        throw invalid('body', { pl: 'Napisz treść albo dodaj plik.', en: 'Write the text, or add a file.' });
      if (written.assessedTax !== undefined && written.kind !== 'decision') {
        throw invalid('assessedTax', {
          pl: 'Podatek ustala się tylko w decyzji.',
          en: 'Only a decision assesses tax.',
        });
      }
      const inCase = found(await deps.db.case.findUnique({ where: params }));
      const digests = (await uploadsOf(deps, caller, 'fileIds', fileIds)).map(({ sha256 }) => sha256);
      const id = derivedId('letter', inCase.id, warsawDay(deps.clock.now()), JSON.stringify(written), body, ...digests);
      await deps.transact(async (tx, outbox) => {
        await lock(tx, id);
        if (await tx.letter.findUnique({ where: { id } })) return;
        await attach(tx, id, fileIds);
        await writeLetter(deps, tx, outbox, inCase, { ...written, id, body, writtenBy: caller.id });
      });
      return showLetter(
        deps,
        caller,
        await awaitState(
          () => letterWith(deps, id),
          ({ offers }) => offers.length > 0,
        ),
      );
    },
  }),
  route({
    id: 'listLetters',
    method: 'get',
    path: '/letters',
    summary: 'Letters addressed to me or delivered on my own account',
    who: 'user',
    query: pageQuery.extend({
      scope: z
        .enum(['waiting', 'terms', 'delivered'])
        .default('waiting')
        .describe('`terms`: delivered, with a term still running.'),
    }),
    reply: pageOf(letterOut),
    async handle(deps, { caller, query }) {
      const inScope = lettersIn(query.scope, caller.id, warsawDay(deps.clock.now()));
      const page = await readPage(query, ['writtenAt', 'desc'], ({ where, ...rest }) =>
        deps.db.letter.findMany({ ...rest, where: { AND: [where, inScope] }, include: withOffers }),
      );
      return { ...page, items: await showLetters(deps, caller, page.items) };
    },
  }),
  route({
    id: 'getLetter',
    method: 'get',
    path: '/letters/{id}',
    summary: 'Where a letter is, and its dates',
    who: 'signed-in',
    params: byId,
    reply: letterOut,
    handle: async (deps, { caller, params }) => showLetter(deps, caller, await letterWith(deps, params.id)),
  }),
  route({
    id: 'acceptLetter',
    method: 'post',
    path: '/letters/{id}/acceptance',
    summary: 'Confirm receipt of a letter, which delivers it (art. 152a)',
    description: 'Confirming again, or after deemed delivery, changes nothing.',
    who: 'user',
    params: byId,
    reply: z.object({ id: letterOut.shape.id, state: letterOut.shape.state, deliveredOn: letterOut.shape.deliveredOn }),
    async handle(deps, { caller, params: { id } }) {
      const acceptance = { userId: caller.id, at: deps.clock.now().getTime() };
      const isMine = (offer: FullLetter['offers'][number]) => offer.via === 'portal' && offer.addresseeId === caller.id;
      const before = await letterWith(deps, id);
      if (!before.offers.some(isMine)) throw problem('not-found');
      if (offerTo(caller, before))
        await deps.workflows.update(workflowIdOf('letterDelivery', id), acceptLetter, acceptance);

      const letter = await letterWith(deps, id);
      if (!letter.offers.some((offer) => isMine(offer) && offer.ending === 'delivered'))
        throw documentsProblem('offer-withdrawn');
      return letter;
    },
  }),
  route({
    id: 'readLetter',
    method: 'get',
    path: '/letters/{id}/content',
    summary: 'What a delivered letter says',
    who: 'signed-in',
    params: byId,
    reply: z.object({
      body: z.string(),
      files: z.array(fileOut),
      assessedTax: z.int().nullable().describe('Whole złoty.'),
      basis: z.string().optional().describe('On which a user reads it.'),
    }),
    async handle(deps, { caller, params: { id } }) {
      const letter = await letterWith(deps, id);
      if (offerTo(caller, letter)) throw documentsProblem('not-delivered-yet');
      const basis = caller.role === 'user' ? enforce(await readingOf(deps, caller, id)) : undefined;
      return {
        body: letter.body,
        files: await filesOf(deps.db, id),
        assessedTax: wholeZloty(letter.assessedTax),
        basis,
      };
    },
  }),
  route({
    id: 'downloadTerm',
    method: 'get',
    path: '/letters/{id}/term',
    summary: 'The last day to appeal or answer, for a calendar',
    who: 'signed-in',
    params: byId,
    reply: { download: 'text/calendar' },
    async handle(deps, { caller, params: { id }, language }) {
      const letter = await letterWith(deps, id);
      const { remedy, lastDay } = found((await showLetter(deps, caller, letter)).term);
      const term = {
        letterId: id,
        reference: letter.reference,
        remedy,
        lastDay: lastDay as WarsawDay,
        url: `${deps.config.PUBLIC_URL}/letters/${id}`,
      };
      return {
        name: `${letter.reference}.ics`,
        mediaType: 'text/calendar; charset=utf-8',
        bytes: calendarEntry(term, language),
      };
    },
  }),
];
