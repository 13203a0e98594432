import { byId, type Caller, found, routesOf } from '@portal/platform';
import { changesBetween } from '@portal/xml';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { readableDocument } from '../documents/access.ts';
import { readContent, sizeOfContent } from './store.ts';

const route = routesOf<Deps>();
const ofDocument = { method: 'get', who: 'signed-in', params: byId } as const;

const [maxFieldsCompared, maxChanges] = [50_000, 1000];

async function withContent<T>(deps: Deps, caller: Caller, id: string, use: (bytes: Buffer) => Promise<T>): Promise<T> {
  const size = await sizeOfContent(deps, id);
  return deps.gate.admit(caller, size).during(async () => use(await readContent(deps, id, size)));
}

export const contentRoutes = [
  route({
    ...ofDocument,
    id: 'downloadDocument',
    path: '/documents/{id}/content',
    summary: 'What was filed, byte for byte',
    reply: { download: 'application/xml' },
    async handle(deps, { caller, params }) {
      const { id, reference } = await readableDocument(deps, caller, params.id);
      const name = `${reference}.xml`;
      return withContent(deps, caller, id, async (bytes) => ({ name, mediaType: 'application/xml', bytes }));
    },
  }),
  route({
    ...ofDocument,
    id: 'outlineDocument',
    path: '/documents/{id}/outline',
    summary: "A declaration's fields and their values, for reading",
    reply: z.object({ fields: z.array(z.object({ path: z.string(), value: z.string() })), truncated: z.boolean() }),
    async handle(deps, { caller, params }) {
      const { id } = await readableDocument(deps, caller, params.id);
      return withContent(deps, caller, id, (bytes) => deps.checker.outline(bytes));
    },
  }),
  route({
    ...ofDocument,
    id: 'listChanges',
    path: '/documents/{id}/changes',
    summary: 'What a correction changed in the declaration that it replaces',
    description: 'Not found for an original, or for the correction of a paper.',
    reply: z.object({
      corrects: z.object({ id: z.string(), reference: z.string() }),
      changes: z.array(z.object({ path: z.string(), before: z.string().nullable(), after: z.string().nullable() })),
      truncated: z.boolean().describe('There may be more changes than these.'),
    }),
    async handle(deps, { caller, params }) {
      const { id } = await readableDocument(deps, caller, params.id);
      const { correctsId } = found(await deps.db.declaration.findUnique({ where: { id } }));
      const corrects = await readableDocument(deps, caller, found(correctsId));
      const sizes = await Promise.all([sizeOfContent(deps, corrects.id), sizeOfContent(deps, id)]);
      const outline = async (of: string, size: number) =>
        deps.checker.outline(await readContent(deps, of, size), maxFieldsCompared);
      return deps.gate.admit(caller, Math.max(...sizes)).during(async () => {
        const [before, after] = [await outline(corrects.id, sizes[0]), await outline(id, sizes[1])];
        const changes = changesBetween(before, after);
        const truncated = before.truncated || after.truncated || changes.length > maxChanges;
        return { corrects, changes: changes.slice(0, maxChanges), truncated };
      });
    },
  }),
];
