import { fromBinary } from '@bufbuild/protobuf';
import { afterAll, expect, test } from '@jest/globals';
import { EventSchema } from '@portal/proto';
import kafkajs from 'kafkajs';
import { openPortal } from './support/portal.ts';

const portal = await openPortal();
const { kafkaBrokers: brokers } = await portal.parts();
if (!brokers && !process.env.CI)
  console.warn('The Kafka tests are skipped: this sandbox has no broker, which needs Java 17 and Maven.');
const withKafka = brokers || process.env.CI ? test : test.skip;

const kafka = new kafkajs.Kafka({ brokers: brokers ?? [], logLevel: kafkajs.logLevel.NOTHING });
const [admin, producer] = [
  kafka.admin(),
  kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner }),
];
const consumer = kafka.consumer({ groupId: crypto.randomUUID(), maxWaitTimeInMs: 200 });
const topic = 'portal.events';
afterAll(() => Promise.all([admin, producer, consumer].map((client) => client.disconnect())));

withKafka(
  'an event crosses the real broker keyed by its account, a repeat is dropped, and a broken one stops nothing',
  async () => {
    const user = await portal.user();
    await Promise.all([producer.connect(), consumer.connect()]);
    await consumer.subscribe({ topic, fromBeginning: true });
    const filed = await user.file(user);
    const message = await new Promise((resolve) =>
      consumer.run({
        async eachBatch({ batch: { messages } }) {
          const found = messages.find(({ key, value }) => String(key) === user.id && value.includes(filed.id));
          if (found) resolve(found);
        },
      }),
    );
    expect(fromBinary(EventSchema, message.value)).toMatchObject({
      accountId: user.id,
      body: { case: 'declarationFiled', value: { documentId: filed.id } },
    });

    await producer.send({
      topic,
      messages: [
        { key: user.id, value: message.value },
        { key: user.id, value: 'no protobuf' },
      ],
    });
    await user.file(user);
    expect((await portal.mailKinds(user)).filter((kind) => kind === 'filed')).toHaveLength(2);

    const schemas = await portal.sql(
      "SELECT table_schema AS name FROM information_schema.tables WHERE table_name = 'outbox'",
    );
    const value = Buffer.from('no protobuf').toString('base64');
    const setAside = await Promise.all(
      schemas.map(({ name }) =>
        portal.sql(`DELETE FROM ${name}.outbox WHERE payload->>'input' = $1 RETURNING '${name}' AS name`, [value]),
      ),
    );
    expect(setAside.flat()).toContainEqual({ name: 'notifications' });
  },
);
