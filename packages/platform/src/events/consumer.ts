import type { Event } from '@portal/proto';
import type { RawSql, Transact } from '../database/transact.ts';
import type { Log } from '../log.ts';
import { inSpan } from '../observe/tracing.ts';
import type { EventName, Outbox } from '../outbox/outbox.ts';
import { type Consumer, decodeEvent, type EventRecord, kindOfEvent } from './bus.ts';

export type EventOf<Name extends EventName> = Pick<Event, 'id' | 'accountId' | 'actorId' | 'occurredAt'> &
  Extract<Event['body'], { case: Name }>['value'];

/** A handler runs in the transaction that marks its event as handled. It must not rely on the order of events. */
export type EventHandlers<Tx> = {
  [Name in EventName]?: (event: EventOf<Name>, tx: Tx, outbox: Outbox) => Promise<unknown> | unknown;
} & {
  /** Gets a batch at once: every event, even of a kind that this release does not know, or else those in `only`. */
  all?(events: Event[], tx: Tx, outbox: Outbox): Promise<unknown>;
  only?: readonly EventName[];
};

export const redeliveryJob = 'redeliver-event';

export function createConsumer<Tx extends RawSql>(
  handlers: EventHandlers<Tx>,
  transact: Transact<Tx>,
  log: Log,
): { consume: Consumer; redeliver(value: string): Promise<void> } {
  const handlerOf = (kind?: string) =>
    kind && (handlers[kind as EventName] as ((event: unknown, tx: Tx, outbox: Outbox) => unknown) | undefined);

  const isForAll = (kind?: string) => handlers.all && (handlers.only?.includes(kind as EventName) ?? true);
  const isWanted = (kind?: string) => isForAll(kind) || handlerOf(kind);

  async function deliver(records: Omit<EventRecord, 'key'>[]): Promise<void> {
    const events = records
      .filter(({ value }) => isWanted(kindOfEvent(value)))
      .map(({ value, trace }) => Object.assign(decodeEvent(value), { trace }));
    if (events.length === 0) return;
    await transact(async (tx, outbox) => {
      const inserted = await tx.$queryRaw<{ id: string }[]>`
        INSERT INTO inbox (event_id) SELECT unnest(${events.map(({ id }) => id)}::uuid[])
        ON CONFLICT DO NOTHING RETURNING event_id::text AS id`;
      const unseen = new Set(inserted.map(({ id }) => id));
      const fresh = events.filter(({ id }) => unseen.delete(id));
      for (const event of fresh) {
        const { body, id, accountId, actorId, occurredAt, trace } = event;
        const handle = handlerOf(body.case);
        if (handle)
          await inSpan(`event ${body.case}`, trace, async () =>
            handle({ ...body.value, id, accountId, actorId, occurredAt }, tx, outbox),
          );
      }
      const together = fresh.filter(({ body }) => isForAll(body.case));
      if (together.length > 0) await handlers.all?.(together, tx, outbox);
    });
  }

  function setAside(value: string, err: unknown): Promise<void> {
    log.warn({ err }, 'an event failed; it is set aside as a job so that it does not stop the others');
    return transact(async (_tx, outbox) => outbox.schedule(redeliveryJob, value));
  }

  return {
    redeliver: (value) => deliver([{ value }]),
    async consume(records) {
      // A batch shares one commit. If it fails, each event is tried alone, to find the one at fault.
      await deliver(records).catch(async () => {
        for (const record of records) await deliver([record]).catch((err: unknown) => setAside(record.value, err));
      });
    },
  };
}
