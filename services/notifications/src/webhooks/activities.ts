import type { DeliveryState, WebhookActivities } from '@portal/workflows';
import type { Deps } from '../deps.ts';
import { entryOut, mayHear, showEntry } from '../feed/entries.ts';
import { post } from './post.ts';
import { secretOf } from './store.ts';
import { systemResolver } from './targets.ts';

export function webhookActivities(deps: Deps): WebhookActivities {
  const { db, clock, webhookTargets } = deps;
  return {
    async attemptWebhook(id, { isLast }) {
      const ended = (state: DeliveryState) => ({ state, at: clock.now().getTime() });
      const delivery = await db.delivery.findUnique({ where: { id }, include: { webhook: true } });
      if (delivery?.state !== 'pending') return ended((delivery?.state ?? 'withheld') as DeliveryState);

      const { webhook, entryPosition: position, attempts } = delivery;
      const entry = await db.feedEntry.findUniqueOrThrow({ where: { position } });
      if (!(await mayHear(deps, webhook.userId, entry))) {
        await db.delivery.updateMany({ where: { id }, data: { state: 'withheld' } });
        return ended('withheld');
      }

      const payload = JSON.stringify(entryOut.parse(showEntry(entry)));
      const result = await post(
        { url: webhook.url, secret: secretOf(deps, webhook.id), id: entry.eventId, payload },
        webhookTargets,
        systemResolver,
      );
      const state = !result.failure
        ? 'delivered'
        : isLast || result.failure === 'target-refused'
          ? 'failed'
          : 'pending';
      const attempt = { ...result, at: clock.now().toISOString() };
      await db.delivery.updateMany({ where: { id }, data: { state, attempts: [...(attempts as object[]), attempt] } });
      return ended(state);
    },
  };
}
