import type { EventHandlers } from '@portal/platform';
import type { Deps, Tx } from './deps.ts';
import { recordHolder } from './facts/holders.ts';
import { departureJob } from './grants/departure.ts';
import { nudgeOpen } from './procedures/store.ts';

export function createEventHandlers({ clock }: Deps): EventHandlers<Tx> {
  return {
    holderChanged: (event, tx) => recordHolder(tx, { ...event, id: event.accountId }, clock.now()),
    profileClosed: ({ accountId }, _tx, outbox) => outbox.schedule(departureJob, accountId),
    profileOpened: ({ accountId }, tx, outbox) => nudgeOpen(tx, outbox, { kind: 'share', userId: accountId }),
  };
}
