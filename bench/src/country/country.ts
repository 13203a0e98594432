import { fileURLToPath } from 'node:url';
import { type ChildPortal, readRunning, startChildPortal } from '@portal/cli/sandbox';
import pg from 'pg';
import { connect, type Http } from '../http.ts';
import { accountantsFor } from './people.ts';
import { isSeeded, seed, signIn } from './seed.ts';

/** What `npm start` runs. */
const launcher = fileURLToPath(new URL('../../scripts/portal.mjs', import.meta.url));

/** A sandbox as `npm start` runs it, filled with people who each have an accountant. */
export interface Country extends Pick<ChildPortal, 'url' | 'dataDir' | 'pid' | 'metricsUrl' | 'stop'> {
  accounts: number;
  readyInSeconds: number;
  databaseUrl: string;
  temporalAddress: string;
  http: Http;
  db: pg.Client;
  /** Resolves once every outbox is empty, and every consumer and workflow has caught up. */
  settle(): Promise<unknown>;
  count(rows: string): Promise<number>;
}

export async function openCountry(
  dataDir: string,
  accounts: number,
  progress: (line: string) => void,
): Promise<Country> {
  progress(`Starting a portal for ${accounts} accounts`);
  const startedAt = performance.now();
  const portal = await startChildPortal({ dataDir, command: launcher });
  const readyInSeconds = (performance.now() - startedAt) / 1000;
  const parts = await readRunning(dataDir);
  const [db, http] = [new pg.Client(parts?.databaseUrl), connect(portal.url)];
  const stop = () => Promise.allSettled([db.end(), http.close()]).then(portal.stop);
  try {
    if (!parts?.kafkaBrokers) throw new Error('The figures count only with Kafka, which needs Java 17 and Maven.');
    await db.connect();
    if (!(await isSeeded(db))) {
      progress('Filling it');
      await seed(db, accounts);
    }
    const accountants = Array.from({ length: accountantsFor(accounts) }, (_, index) => accounts + index);
    await signIn(db, accountants);
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    ...portal,
    ...parts,
    accounts,
    readyInSeconds,
    http,
    db,
    stop,
    settle: () => http.expect(204, { method: 'POST', path: '/sandbox/settling' }),
    count: async (rows) => Number((await db.query<{ count: string }>(`SELECT count(*) FROM ${rows}`)).rows[0]?.count),
  };
}
