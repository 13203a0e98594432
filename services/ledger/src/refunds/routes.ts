import {
  byAccount,
  byId,
  dayOut,
  found,
  instantOut,
  namedOut,
  namesOf,
  oneOf,
  pageOf,
  pageQuery,
  readPage,
  routesOf,
} from '@portal/platform';
import { creditKinds } from '@portal/rules';
import { refundStates } from '@portal/workflows';
import { z } from 'zod';
import { requireManager, requireView } from '../access.ts';
import { bankAccount, type Deps } from '../deps.ts';
import { groszyOut, storedGroszyOut } from '../money.ts';
import { creditLeft, recordWish } from './store.ts';

const route = routesOf<Deps>();

const refundOut = z
  .object({
    id: z.string(),
    kind: oneOf(creditKinds),
    state: oneOf(refundStates),
    amount: storedGroszyOut.describe('The credit on the day of the application, in groszy.'),
    setOff: storedGroszyOut.describe('The part that debts took before it was approved.'),
    bankAccount: z.string().nullable(),
    askedAt: instantOut,
    dueOn: dayOut.nullable().describe('Art. 77: the last day on which the office must pay.'),
    paidOn: dayOut.nullable(),
    note: z.string().nullable().describe('Why it was rejected.'),
  })
  .meta({ id: 'Refund' });

const kind = z.enum(creditKinds).default('overpayment');
const asManager = { method: 'post', who: 'user', params: byAccount, reply: refundOut, guard: requireManager } as const;

export const refundRoutes = [
  route({
    ...asManager,
    id: 'applyForRefund',
    path: '/accounts/{accountId}/ledger/refunds',
    summary: 'Apply for the refund of an overpayment, or of a tax refund (art. 77)',
    description: 'For the owner or the primary user. It covers all that is left after set-off.',
    body: z.strictObject({ kind, bankAccount }),
    status: 202,
    handle: (deps, { caller, params, body, guarded }) =>
      recordWish(deps, { ...params, ...body, askedBy: caller.id }, guarded),
  }),
  route({
    ...asManager,
    id: 'keepCredit',
    path: '/accounts/{accountId}/ledger/kept-credits',
    summary: 'Keep an overpayment or a tax refund for future tax (art. 76)',
    body: z.strictObject({ kind }),
    status: 201,
    handle: (deps, { caller, params, body, guarded }) =>
      recordWish(deps, { ...params, ...body, askedBy: caller.id, bankAccount: null }, guarded),
  }),
  route({
    id: 'listRefunds',
    method: 'get',
    path: '/accounts/{accountId}/ledger/refunds',
    summary: 'Applications to refund or to keep a credit, the newest first',
    who: 'signed-in',
    params: byAccount,
    query: pageQuery,
    reply: pageOf(refundOut),
    guard: requireView,
    handle: ({ db }, { params, query }) =>
      readPage(query, ['askedAt', 'desc'], ({ where, ...rest }) =>
        db.refund.findMany({ ...rest, where: { ...where, ...params } }),
      ),
  }),
  route({
    id: 'getRefund',
    method: 'get',
    path: '/ledger/refunds/{id}',
    summary: 'An application for a refund, with the credit that the account holds today',
    who: 'staff',
    params: byId,
    reply: z.object({ ...refundOut.shape, account: namedOut, askedBy: namedOut, creditLeft: groszyOut }),
    async handle(deps, { params }) {
      const refund = found(await deps.db.refund.findUnique({ where: params }));
      const named = await namesOf(deps.peers, [refund.accountId, refund.askedBy]);
      const left = await creditLeft(deps, deps.db, refund);
      return { ...refund, account: named(refund.accountId), askedBy: named(refund.askedBy), creditLeft: left };
    },
  }),
];
