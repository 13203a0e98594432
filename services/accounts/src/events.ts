import type { EventHandlers } from '@portal/platform';
import type { Deps, Tx } from './deps.ts';
import { recordHolder } from './facts/holders.ts';
import { nudgeOpen } from './procedures/store.ts';

export function createEventHandlers({ clock }: Deps): EventHandlers<Tx> {
  return {
    holderChanged: (event, tx) => recordHolder(tx, { ...event, id: event.accountId }, clock.now()),
    profileOpened: ({ accountId }, tx, outbox) => nudgeOpen(tx, outbox, { kind: 'share', userId: accountId }),
  };
}
