import { Connection } from '@temporalio/client';
import type { Config } from './config.ts';
import { openPool } from './database/pool.ts';
import { createKafkaBus } from './events/kafka.ts';
import { createLog } from './log.ts';
import { searchAttributes } from './temporal/search.ts';
import { connectionOptions } from './temporal/workflows.ts';

/** One dependency: a look that throws if something is wrong, and what to mend then. */
export interface Check {
  name: string;
  mend: string;
  look(): Promise<unknown>;
}

async function lookAtDatabase(config: Config, service: string): Promise<void> {
  const pool = openPool(config, service, createLog({ LOG_LEVEL: 'silent' }));
  try {
    const { rows } = await pool.query<{ version: number; durable: boolean }>(
      `SELECT current_setting('server_version_num')::int AS version,
         current_setting('fsync') = 'on' AND current_setting('synchronous_commit') <> 'off' AS durable`,
    );
    if ((rows[0]?.version ?? 0) < 150_000) throw new Error('it is older than PostgreSQL 15');
    if (!rows[0]?.durable)
      throw new Error('fsync or synchronous_commit is off, so an acknowledged filing could be lost');
    await pool.query('SELECT FROM outbox LIMIT 1');
  } finally {
    await pool.end();
  }
}

async function lookAtTemporal(config: Config): Promise<void> {
  const connection = await Connection.connect({ ...connectionOptions(config), connectTimeout: 5000 });
  try {
    const { customAttributes } = await connection.operatorService.listSearchAttributes({
      namespace: config.TEMPORAL_NAMESPACE,
    });
    const lacking = searchAttributes.filter((name) => !(name in customAttributes));
    if (lacking.length > 0)
      throw new Error(`the namespace lacks the keyword search attributes ${lacking.join(' and ')}`);
  } finally {
    await connection.close();
  }
}

async function lookAtKafka(config: Config): Promise<void> {
  const bus = createKafkaBus(config, createLog({ LOG_LEVEL: 'silent' }));
  await bus.publish([]).finally(bus.stop);
}

export function platformChecks(config: Config, services: readonly string[]): Check[] {
  return [
    ...services.map((service) => ({
      name: `PostgreSQL, schema ${service}`,
      mend: 'Check DATABASE_URL and its role, and run `portal migrate`.',
      look: () => lookAtDatabase(config, service),
    })),
    {
      name: 'Temporal',
      mend: 'Check TEMPORAL_ADDRESS, TEMPORAL_NAMESPACE, TEMPORAL_TLS and TEMPORAL_API_KEY. The portal adds its search attributes when it starts, if it may.',
      look: () => lookAtTemporal(config),
    },
    ...(config.KAFKA_BROKERS.length > 0
      ? [
          {
            name: 'Kafka',
            mend: 'Check KAFKA_BROKERS, KAFKA_TLS and the KAFKA_SASL settings, and the topic portal.events.',
            look: () => lookAtKafka(config),
          },
        ]
      : []),
    ...config.PORTAL_SERVICE_URLS.map(({ service, url }) => ({
      name: `${service} at ${url}`,
      mend: 'Check PORTAL_SERVICE_URLS, and the log of that process.',
      async look() {
        const { status } = await fetch(`${url}/readyz`, { signal: AbortSignal.timeout(5000) });
        if (status !== 200) throw new Error(`it answers ${status}`);
      },
    })),
  ];
}
