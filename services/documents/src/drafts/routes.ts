import { found, instantOut, invalid, listOf, routesOf } from '@portal/platform';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { documentsProblem } from '../problems.ts';

const route = routesOf<Deps>();

const draftLimit = 200;
const params = z.object({
  key: z
    .string()
    .regex(/^[\w.-]{1,150}$/)
    .describe('Chosen by the client, one for each form.'),
});
const content = z.record(z.string(), z.unknown());

const depthLimit = 100;

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === depthLimit || Object.values(value).some((member) => isTooDeep(member, depth + 1));
}

export const draftRoutes = [
  route({
    id: 'listDrafts',
    method: 'get',
    path: '/drafts',
    summary: 'My drafts, the latest first',
    who: 'signed-in',
    reply: listOf(z.object({ key: z.string(), savedAt: instantOut })),
    handle: async ({ db }, { caller }) => ({
      items: await db.draft.findMany({
        where: { userId: caller.id },
        omit: { content: true },
        orderBy: { savedAt: 'desc' },
      }),
    }),
  }),
  route({
    id: 'saveDraft',
    method: 'put',
    path: '/drafts/{key}',
    summary: 'Keep what I have typed so far. Nobody else sees it',
    who: 'signed-in',
    params,
    body: z.strictObject({ content }),
    async handle({ db, clock }, { caller: { id: userId }, params: { key }, body }) {
      if (isTooDeep(body.content)) {
        throw invalid('content', {
          pl: `Szkic może mieć najwyżej ${depthLimit} poziomów zagnieżdżenia.`,
          en: `A draft may be nested ${depthLimit} levels deep at most.`,
        });
      }
      if ((await db.draft.count({ where: { userId, key: { not: key } } })) >= draftLimit)
        throw documentsProblem('too-many-unsent');
      const saved = { content: JSON.stringify(body.content), savedAt: clock.now() };
      await db.draft.upsert({
        where: { userId_key: { userId, key } },
        create: { userId, key, ...saved },
        update: saved,
      });
    },
  }),
  route({
    id: 'getDraft',
    method: 'get',
    path: '/drafts/{key}',
    summary: 'One of my drafts',
    who: 'signed-in',
    params,
    reply: z.object({ content, savedAt: instantOut }),
    async handle({ db }, { caller: { id: userId }, params: { key } }) {
      const draft = found(await db.draft.findUnique({ where: { userId_key: { userId, key } } }));
      return { content: JSON.parse(draft.content), savedAt: draft.savedAt };
    },
  }),
  route({
    id: 'discardDraft',
    method: 'delete',
    path: '/drafts/{key}',
    summary: 'Discard a draft',
    who: 'signed-in',
    params,
    handle: ({ db }, { caller, params: { key } }) => db.draft.deleteMany({ where: { userId: caller.id, key } }),
  }),
];
