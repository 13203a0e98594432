import {
  accountId,
  byId,
  type Caller,
  found,
  id,
  instantOut,
  listOf,
  lock,
  pageOf,
  pageQuery,
  parsed,
  readPage,
  routesOf,
} from '@portal/platform';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import type { Webhook } from '../generated/client.ts';
import { notificationsProblem } from '../problems.ts';
import { deliveryOut, showDeliveries } from './log.ts';
import { queueDelivery, secretOf } from './store.ts';
import { couldBeTarget } from './targets.ts';

const route = routesOf<Deps>();

const webhookLimit = 10;

const url = parsed(
  (typed) => {
    const target = URL.canParse(typed) ? new URL(typed) : undefined;
    return target && /^https?:$/.test(target.protocol) && !target.username && !target.password ? target : undefined;
  },
  {
    pl: 'Podaj adres https://…, bez loginu i hasła.',
    en: 'Give an https://… address, with no login or password in it.',
  },
).meta({ format: 'uri' });

const webhookOut = z
  .object({ id: z.string(), url: z.string(), accountIds: z.array(z.string()), madeAt: instantOut })
  .meta({ id: 'Webhook' });

async function ownWebhook(
  { db }: Deps,
  { caller, params }: { caller: Caller; params: { id: string } },
): Promise<Webhook> {
  return found(await db.webhook.findUnique({ where: { id: params.id, userId: caller.id } }));
}

export const webhookRoutes = [
  route({
    id: 'makeWebhook',
    method: 'post',
    path: '/webhooks',
    summary: 'Have events sent to my address, signed in the Standard Webhooks format',
    description: 'The same address again changes its accounts, and gives the same secret.',
    who: 'user',
    body: z.strictObject({
      url,
      accountIds: z.array(accountId).max(5000).default([]).describe('None means all that I may view.'),
    }),
    status: 201,
    reply: webhookOut.extend({ secret: z.string() }),
    async handle(deps, { caller: { id: userId }, body: { url, accountIds } }) {
      if (!couldBeTarget(deps.webhookTargets, url)) throw notificationsProblem('target-refused');
      const webhook = await deps.transact(async (tx) => {
        await lock(tx, userId);
        const own = await tx.webhook.findMany({ where: { userId } });
        const same = own.find((other) => other.url === url.href);
        if (same) return tx.webhook.update({ where: { id: same.id }, data: { accountIds } });
        if (own.length >= webhookLimit) throw notificationsProblem('too-many-webhooks');
        return tx.webhook.create({ data: { userId, url: url.href, accountIds, madeAt: deps.clock.now() } });
      });
      return { ...webhook, secret: secretOf(deps, webhook.id) };
    },
  }),
  route({
    id: 'listWebhooks',
    method: 'get',
    path: '/webhooks',
    summary: 'My webhooks',
    who: 'user',
    reply: listOf(webhookOut),
    handle: async ({ db }, { caller }) => ({
      items: await db.webhook.findMany({ where: { userId: caller.id }, orderBy: { madeAt: 'desc' } }),
    }),
  }),
  route({
    id: 'removeWebhook',
    method: 'delete',
    path: '/webhooks/{id}',
    summary: 'Remove a webhook, with its log and whatever it had yet to send',
    who: 'user',
    params: byId,
    guard: ownWebhook,
    handle: ({ db }, { params }) => db.webhook.deleteMany({ where: params }),
  }),
  route({
    id: 'listWebhookDeliveries',
    method: 'get',
    path: '/webhooks/{id}/deliveries',
    summary: "A webhook's log, the newest first",
    who: 'user',
    params: byId,
    query: pageQuery,
    reply: pageOf(deliveryOut),
    guard: ownWebhook,
    async handle(deps, { params, query }) {
      const page = await readPage(query, ['queuedAt', 'desc'], ({ where, ...rest }) =>
        deps.db.delivery.findMany({ ...rest, where: { ...where, webhookId: params.id } }),
      );
      return { ...page, items: await showDeliveries(deps, page.items) };
    },
  }),
  route({
    id: 'resendWebhookDelivery',
    method: 'post',
    path: '/webhooks/{id}/deliveries/{deliveryId}/resending',
    summary: 'Send an event again, under the same `webhook-id`',
    who: 'user',
    params: z.object({ id, deliveryId: id }),
    status: 202,
    reply: deliveryOut,
    guard: ownWebhook,
    async handle(deps, { params: { id: webhookId, deliveryId } }) {
      const { entryPosition } = found(await deps.db.delivery.findUnique({ where: { id: deliveryId, webhookId } }));
      const delivery = await deps.transact(async (tx, outbox) => {
        await lock(tx, deliveryId);
        const untried = await tx.delivery.findFirst({
          where: { webhookId, entryPosition, state: 'pending', attempts: { equals: [] } },
        });
        return untried ?? queueDelivery(deps, tx, outbox, webhookId, entryPosition);
      });
      return found((await showDeliveries(deps, [delivery]))[0]);
    },
  }),
];
