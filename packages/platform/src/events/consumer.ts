import type { Event } from '@portal/proto';
import type { RawSql, Transact } from '../database/transact.ts';
import type { Log } from '../log.ts';
import type { EventName, Outbox } from '../outbox/outbox.ts';
import { type Consumer, decodeEvent } from './bus.ts';

export type EventOf<Name extends EventName> = Pick<Event, 'id' | 'accountId' | 'actorId' | 'occurredAt'> &
  Extract<Event['body'], { case: Name }>['value'];

/** A handler runs in the transaction that marks its event as handled. It must not rely on the order of events. */
export type EventHandlers<Tx> = {
  [Name in EventName]?: (event: EventOf<Name>, tx: Tx, outbox: Outbox) => Promise<unknown> | unknown;
};

export const redeliveryJob = 'redeliver-event';

export function createConsumer<Tx extends RawSql>(
  handlers: EventHandlers<Tx>,
  transact: Transact<Tx>,
  log: Log,
): { consume: Consumer; redeliver(value: string): Promise<void> } {
  async function deliver(value: string): Promise<void> {
    const { body, id, accountId, actorId, occurredAt } = decodeEvent(value);
    const handle = body.case && (handlers[body.case] as (event: unknown, tx: Tx, outbox: Outbox) => unknown);
    if (!handle) return;
    await transact(async (tx, outbox) => {
      const fresh = await tx.$executeRaw`INSERT INTO inbox (event_id) VALUES (${id}::uuid) ON CONFLICT DO NOTHING`;
      if (fresh) await handle({ ...body.value, id, accountId, actorId, occurredAt }, tx, outbox);
    });
  }

  return {
    redeliver: deliver,
    consume: ({ value }) =>
      deliver(value).catch((err: unknown) => {
        log.warn({ err }, 'an event failed; it is set aside as a job so that it does not stop the others');
        return transact(async (_tx, outbox) => outbox.schedule(redeliveryJob, value));
      }),
  };
}
