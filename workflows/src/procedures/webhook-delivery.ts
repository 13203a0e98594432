import type { DeliveryState, WebhookActivities } from '../contracts/webhooks.ts';
import { activitiesOf } from '../steps/services.ts';
import { waitUntil } from '../steps/waiting.ts';

const notifications = activitiesOf<WebhookActivities>('notifications');

const [second, minute, hour] = [1000, 60_000, 3_600_000];
const pausesMs = [5 * second, 5 * minute, 30 * minute, 2 * hour, 5 * hour, 10 * hour, 24 * hour, 24 * hour];

/** One event to one webhook, tried nine times over almost three days. */
export async function webhookDelivery({ id }: { id: string }): Promise<DeliveryState> {
  for (const pauseMs of pausesMs) {
    const { state, at } = await notifications.attemptWebhook(id, { isLast: false });
    if (state !== 'pending') return state;
    await waitUntil('the next attempt', at + pauseMs);
  }
  return (await notifications.attemptWebhook(id, { isLast: true })).state;
}
