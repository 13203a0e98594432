import kafkajs, { type Consumer as KafkaConsumer, type SASLOptions } from 'kafkajs';
import type { Config } from '../config.ts';
import type { Log } from '../log.ts';
import { type Loop, startLoop } from '../loop.ts';
import type { Consumer, EventBus } from './bus.ts';

// The only module that knows kafkajs.

export const eventTopic = 'portal.events';

const batchSize = 100;

function createClient(config: Config, log: Log): kafkajs.Kafka {
  const { KAFKA_SASL_MECHANISM: mechanism, KAFKA_SASL_USERNAME: username, KAFKA_SASL_PASSWORD: password } = config;
  return new kafkajs.Kafka({
    clientId: 'portal',
    brokers: config.KAFKA_BROKERS,
    ssl: config.KAFKA_TLS,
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
    const groupId = `portal.${group}`;
    const consumer = kafka.consumer({
      groupId,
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
            await consume(part.map(({ key, value }) => ({ key: String(key), value: value?.toString('base64') ?? '' })));
            for (const { offset } of part) resolveOffset(offset);
            await heartbeat();
          }
        },
        eachBatchAutoResolve: false,
      });
    });
    groups.set(groupId, { consumer, loop });
  }

  return {
    subscribe,
    async publish(records) {
      await connect();
      const messages = records.map(({ key, value }) => ({ key, value: Buffer.from(value, 'base64') }));
      await producer.send({ topic: eventTopic, acks: -1, messages });
    },
    async lag() {
      await connect();
      const ends = await admin.fetchTopicOffsets(eventTopic);
      let lag = 0;
      for (const groupId of groups.keys()) {
        const [committed] = await admin.fetchOffsets({ groupId, topics: [eventTopic] });
        for (const { partition, low, high } of ends) {
          const offset = Number(committed?.partitions.find((entry) => entry.partition === partition)?.offset ?? 0);
          lag += Math.max(0, Number(high) - Math.max(offset, Number(low)));
        }
      }
      return lag;
    },
    async stop() {
      const consumers = [...groups.values()].map(({ consumer, loop }) => loop.stop().then(() => consumer.disconnect()));
      await Promise.allSettled([...consumers, producer.disconnect(), admin.disconnect()]);
    },
  };
}
