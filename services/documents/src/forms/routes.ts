import { listOf, localisedOut, routesOf } from '@portal/platform';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { documentsProblem } from '../problems.ts';
import { saveForms } from './store.ts';

const route = routesOf<Deps>();

export const formOut = z
  .object({
    code: z.string(),
    name: localisedOut,
    matter: z.string(),
    oncePerPeriod: z.boolean(),
    partial: z
      .boolean()
      .optional()
      .describe('Only what the guided form writes is taken, until the schema is imported.'),
  })
  .meta({ id: 'Form' });

export const formRoutes = [
  route({
    id: 'listForms',
    method: 'get',
    path: '/forms',
    summary: 'The forms that the portal takes',
    who: 'public',
    reply: listOf(formOut),
    handle: async ({ forms }) => ({ items: (await forms()).toSorted((a, b) => a.code.localeCompare(b.code)) }),
  }),
  route({
    id: 'importForms',
    method: 'post',
    path: '/form-imports',
    summary: 'Import official schemas from a ZIP',
    description: 'Each complete form in it is taken from then on, and the others are named with what they lack.',
    who: 'staff',
    body: { mediaType: 'application/zip', limit: 'PORTAL_ATTACHMENT_LIMIT_MB' },
    reply: z.object({
      forms: z.array(formOut),
      failures: z.array(z.object({ file: z.string(), missing: z.array(z.string()), message: localisedOut })),
    }),
    async handle({ db, checker }, { caller, body }) {
      const { forms, failures } = await checker.readForms(body);
      if (forms.length === 0) {
        throw documentsProblem('no-forms-imported', { errors: failures.map(({ message }) => ({ message })) });
      }
      await saveForms(db, forms, caller.id);
      return { forms, failures };
    },
  }),
];
