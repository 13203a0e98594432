import {
  byId,
  found,
  instantOut,
  invalid,
  line,
  localisedOut,
  oneOf,
  pageOf,
  pageQuery,
  readPage,
  routesOf,
} from '@portal/platform';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { dismissOverlaps, lineStates } from './lines.ts';
import { importKinds } from './prepare.ts';
import { confirmImport, discardImport, importStates, isAtRest, startImport, summaryOf } from './store.ts';

const route = routesOf<Deps>();

const listedImportOut = z.object({
  id: z.string(),
  kind: oneOf(importKinds),
  name: z.string(),
  state: oneOf(importStates),
  lines: z.int(),
  uploadedAt: instantOut,
});

const importOut = listedImportOut
  .extend({
    done: z.int().describe('The lines that `matching` or `posting` has got through.'),
    debits: z.int().describe('Lines of money out, which are left out.'),
    repeatsId: z.string().nullable().describe('The import that posted this statement before.'),
    messages: z.array(localisedOut).describe('Warnings, or why the file is refused.'),
    tally: z.array(z.object({ state: oneOf(lineStates), lines: z.int(), amount: z.number().describe('Groszy.') })),
  })
  .meta({ id: 'LedgerImport' });

const onImport = { who: 'clerk', params: byId } as const;

export const importRoutes = [
  route({
    id: 'startLedgerImport',
    method: 'post',
    path: '/ledger/imports',
    summary: 'Upload a bank statement or opening balances, for a preview',
    description: 'MT940, CSV or XLSX. Nothing is posted until the import is `ready` and confirmed.',
    who: 'clerk',
    query: z.object({ kind: z.enum(importKinds).default('payments'), name: line(200).default('statement') }),
    body: { mediaType: 'application/octet-stream', limit: 'PORTAL_STATEMENT_LIMIT_MB' },
    status: 202,
    awaitable: true,
    reply: importOut,
    async handle(deps, { caller, query, body, awaitState }) {
      if (body.length === 0) throw invalid('file', { pl: 'Plik jest pusty.', en: 'The file is empty.' });
      const upload = { ...query, bytes: body, staffId: caller.id, uploadedAt: deps.clock.now(), confirmed: false };
      const { id } = await startImport(deps, upload);
      return awaitState(() => summaryOf(deps.db, id), isAtRest);
    },
  }),
  route({
    id: 'listLedgerImports',
    method: 'get',
    path: '/ledger/imports',
    summary: 'Imports, the newest first',
    who: 'clerk',
    query: pageQuery,
    reply: pageOf(listedImportOut),
    handle: ({ db }, { query }) => readPage(query, ['uploadedAt', 'desc'], (page) => db.import.findMany(page)),
  }),
  route({
    ...onImport,
    id: 'getLedgerImport',
    method: 'get',
    path: '/ledger/imports/{id}',
    summary: 'The progress of an import, then its preview or its result',
    awaitable: true,
    reply: importOut,
    handle: ({ db }, { params, awaitState }) => awaitState(() => summaryOf(db, params.id), isAtRest),
  }),
  route({
    ...onImport,
    id: 'downloadLedgerImport',
    method: 'get',
    path: '/ledger/imports/{id}/file',
    summary: 'The file as it was uploaded',
    reply: { download: 'application/octet-stream' },
    async handle({ db }, { params }) {
      const file = found(await db.importFile.findUnique({ where: params, include: { import: true } }));
      return { name: file.import.name, mediaType: 'application/octet-stream', bytes: file.bytes };
    },
  }),
  route({
    ...onImport,
    id: 'confirmLedgerImport',
    method: 'post',
    path: '/ledger/imports/{id}/confirmation',
    summary: 'Post a previewed import',
    status: 202,
    awaitable: true,
    reply: importOut,
    async handle(deps, { caller, params, awaitState }) {
      await confirmImport(deps, params.id, caller.id);
      return awaitState(() => summaryOf(deps.db, params.id), isAtRest);
    },
  }),
  route({
    ...onImport,
    id: 'discardLedgerImport',
    method: 'delete',
    path: '/ledger/imports/{id}',
    summary: 'Discard an import that has posted nothing',
    handle: (deps, { params }) => discardImport(deps, params.id),
  }),
  route({
    ...onImport,
    id: 'dismissOverlaps',
    method: 'post',
    path: '/ledger/imports/{id}/overlap-dismissal',
    summary: 'Dismiss every line that overlaps an earlier statement',
    reply: importOut,
    async handle(deps, { caller, params }) {
      await dismissOverlaps(deps, params.id, caller.id);
      return summaryOf(deps.db, params.id);
    },
  }),
];
