import kafkajs, { type Consumer as KafkaConsumer, type SASLOptions } from 'kafkajs';
import type { Config } from '../config.ts';
import type { Log } from '../log.ts';
import { type Loop, startLoop } from '../loop.ts';
import type { Consumer, EventBus } from './bus.ts';

// The only module that knows kafkajs.

const eventTopic = 'portal.events';

const groupIdOf = (group: string) => `portal.${group}`;
const batchSize = 250;

function createClient(config: Config, log: Log): kafkajs.Kafka {
  const { KAFKA_SASL_MECHANISM: mechanism, KAFKA_SASL_USERNAME: username, KAFKA_SASL_PASSWORD: password } = config;
  return new kafkajs.Kafka({
    clientId: 'portal',
    brokers: config.KAFKA_BROKERS,
    ssl: config.KAFKA_TLS,
    // A group's members take up to its session's length to rejoin, and a request may wait for that.
    requestTimeout: 20_000,
    sasl: username ? ({ mechanism, username, password } as SASLOptions) : undefined,
    retry: { retries: 4, initialRetryTime: 100, maxRetryTime: 1000 },
    // kafkajs reports as errors much that it then retries; what stays broken is logged by the loops.
    logCreator: () => (entry) => log.debug({ kafka: entry.log.error }, entry.log.message),
  });
}

/** Remembers a success, and forgets a failure. */
function once(connect: () => Promise<unknown>): () => Promise<unknown> {
  let attempt: Promise<unknown> | undefined;
  return () => {
    attempt ??= connect().catch((error: unknown) => {
      attempt = undefined;
      throw error;
    });
    return attempt;
  };
}

/** Connects lazily and reconnects for ever: the portal starts, and takes filings, while Kafka is down. */
export function createKafkaBus(config: Config, log: Log): EventBus {
  const kafka = createClient(config, log);
  const admin = kafka.admin();
  const producer = kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
  const groups = new Map<string, { consumer: KafkaConsumer; loop: Loop }>();

  const connect = once(async () => {
    await admin.connect();
    if (!(await admin.listTopics()).includes(eventTopic)) {
      await admin.createTopics({ topics: [{ topic: eventTopic, numPartitions: 3 }], waitForLeaders: false });
    }
    await producer.connect();
  });

  function subscribe(group: string, consume: Consumer): void {
    const consumer = kafka.consumer({
      groupId: groupIdOf(group),
      sessionTimeout: 10_000,
      heartbeatInterval: 2000,
      maxWaitTimeInMs: 1000,
      retry: { retries: 4, initialRetryTime: 100, restartOnFailure: async () => false },
    });
    let running = false;
    consumer.on(consumer.events.CRASH, () => {
      running = false;
    });
    const loop = startLoop(`consumer ${group}`, 500, log, async () => {
      if (running) return;
      await connect();
      await consumer.connect();
      await consumer.subscribe({ topic: eventTopic, fromBeginning: true });
      running = true;
      await consumer.run({
        async eachBatch({ batch: { messages }, resolveOffset, heartbeat, isRunning, isStale }) {
          for (let start = 0; start < messages.length && isRunning() && !isStale(); start += batchSize) {
            const part = messages.slice(start, start + batchSize);
            await consume(
              part.map(({ key, value, headers }) => ({
                key: String(key),
                value: value?.toString('base64') ?? '',
                trace: headers?.traceparent?.toString(),
              })),
            );
            for (const { offset } of part) resolveOffset(offset);
            await heartbeat();
          }
        },
        eachBatchAutoResolve: false,
      });
    });
    groups.set(group, { consumer, loop });
  }

  return {
    subscribe,
    async publish(records) {
      await connect();
      const messages = records.map(({ key, value, trace }) => ({
        key,
        value: Buffer.from(value, 'base64'),
        headers: trace ? { traceparent: trace } : {},
      }));
      await producer.send({ topic: eventTopic, acks: -1, messages });
    },
    async lag() {
      if (groups.size === 0) return {};
      await connect();
      const ends = await admin.fetchTopicOffsets(eventTopic);
      const lags = [...groups.keys()].map(async (group) => {
        const [committed] = await admin.fetchOffsets({ groupId: groupIdOf(group), topics: [eventTopic] });
        const behind = ends.map(({ partition, low, high }) => {
          const offset = Number(committed?.partitions.find((entry) => entry.partition === partition)?.offset ?? 0);
          return Math.max(0, Number(high) - Math.max(offset, Number(low)));
        });
        return [group, behind.reduce((sum, count) => sum + count, 0)] as const;
      });
      return Object.fromEntries(await Promise.all(lags));
    },
    async stop() {
      const consumers = [...groups.values()].map(({ consumer, loop }) => loop.stop().then(() => consumer.disconnect()));
      await Promise.allSettled([...consumers, producer.disconnect(), admin.disconnect()]);
    },
  };
}
