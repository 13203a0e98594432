import { fromBinary, toBinary } from '@bufbuild/protobuf';
import { BinaryReader } from '@bufbuild/protobuf/wire';
import { type Event, EventSchema } from '@portal/proto';

/** An event on its way: the account that orders it, and its protobuf bytes in base64. */
export interface EventRecord {
  key: string;
  value: string;
  /** The `traceparent` of what caused it. */
  trace?: string;
}

export type Consumer = (records: EventRecord[]) => Promise<void>;

export interface EventBus {
  publish(records: EventRecord[]): Promise<void>;
  /** Each group gets every event at least once. */
  subscribe(group: string, consumer: Consumer): void;
  /** How many events each of this process's groups has yet to handle. */
  lag(): Promise<Record<string, number>>;
  stop(): Promise<void>;
}

export function encodeEvent(event: Event): EventRecord {
  return { key: event.accountId, value: Buffer.from(toBinary(EventSchema, event)).toString('base64') };
}

export function decodeEvent(value: string): Event {
  return fromBinary(EventSchema, Buffer.from(value, 'base64'));
}

const kinds = new Map(
  EventSchema.fields.filter(({ oneof }) => oneof).map(({ number, localName }) => [number, localName]),
);

/** An event's kind, for far less than decoding it costs. Undefined for one that this release does not know. */
export function kindOfEvent(value: string): string | undefined {
  const reader = new BinaryReader(Buffer.from(value, 'base64'));
  while (reader.pos < reader.len) {
    const [field, wireType] = reader.tag();
    if (kinds.has(field)) return kinds.get(field);
    reader.skip(wireType, field);
  }
  return undefined;
}

/** For a sandbox with no Java: the outbox keeps each event until every consumer has had it. */
export function createDirectBus(): EventBus {
  const consumers: Consumer[] = [];
  return {
    async publish(records) {
      await Promise.all(consumers.map((consume) => consume(records)));
    },
    subscribe: (_group, consumer) => void consumers.push(consumer),
    lag: async () => ({}),
    stop: async () => {},
  };
}
