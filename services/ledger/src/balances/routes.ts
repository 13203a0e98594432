import { byAccount, day, invalid, isInScope, listOf, routesOf } from '@portal/platform';
import { addMonths, warsawDay } from '@portal/rules';
import { z } from 'zod';
import { requireView } from '../access.ts';
import type { Deps } from '../deps.ts';
import { arrearOut, arrearsFor } from './arrears.ts';
import { loadBalance } from './load.ts';
import { holderOf, ledgerOut, showLedger } from './show.ts';
import { statementCsv, statementPdf } from './statement.ts';

const route = routesOf<Deps>();

const onAccount = { method: 'get', who: 'signed-in', params: byAccount, guard: requireView } as const;

export const balanceRoutes = [
  route({
    ...onAccount,
    id: 'getLedger',
    path: '/accounts/{accountId}/ledger',
    summary: 'What is due, paid, overpaid and refunded (§ 1 pkt 1 lit. d, pkt 2 lit. d)',
    query: z.object({ day: day.optional().describe('Today, unless given. A later day answers "if I pay then".') }),
    reply: ledgerOut,
    async handle(deps, { params: { accountId }, query, guarded }) {
      const last = addMonths(warsawDay(deps.clock.now()), 60);
      if (query.day && query.day > last) {
        throw invalid('day', {
          pl: `Podaj dzień nie późniejszy niż ${last}.`,
          en: `Give a day no later than ${last}.`,
        });
      }
      return showLedger(deps, accountId, await loadBalance(deps, deps.db, accountId, guarded, query.day));
    },
  }),
  route({
    ...onAccount,
    id: 'downloadLedgerCsv',
    path: '/accounts/{accountId}/ledger/statement.csv',
    summary: 'A statement of the account, for a spreadsheet',
    reply: { download: 'text/csv' },
    async handle(deps, { params, guarded, language }) {
      const balance = await loadBalance(deps, deps.db, params.accountId, guarded);
      const bytes = statementCsv(balance, language);
      return { name: `saldo-${balance.day}.csv`, mediaType: 'text/csv; charset=utf-8', bytes };
    },
  }),
  route({
    ...onAccount,
    id: 'downloadLedgerPdf',
    path: '/accounts/{accountId}/ledger/statement.pdf',
    summary: 'A statement of the account, to print',
    reply: { download: 'application/pdf' },
    async handle(deps, { params: { accountId }, guarded, language }) {
      const balance = await loadBalance(deps, deps.db, accountId, guarded);
      const test = deps.config.mode === 'sandbox';
      const bytes = await statementPdf(balance, await holderOf(deps, accountId), { language, test });
      return { name: `saldo-${balance.day}.pdf`, mediaType: 'application/pdf', bytes };
    },
  }),
  route({
    id: 'listArrears',
    method: 'get',
    path: '/ledger/arrears',
    summary: "Today's arrears on all the accounts that I may view, the largest first",
    who: 'user',
    reply: listOf(arrearOut),
    async handle(deps, { caller, noteRead }) {
      const items = (await arrearsFor(deps, caller.id)).filter(({ account }) => isInScope(caller, account.id));
      for (const { account } of items) noteRead(account.id);
      return { items };
    },
  }),
];
