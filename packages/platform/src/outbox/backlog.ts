import type { Pool } from '../database/pool.ts';
import { decodeEvent } from '../events/bus.ts';
import { redeliveryJob } from '../events/consumer.ts';
import type { Measure } from '../observe/metrics.ts';
import type { Job } from './outbox.ts';

/** A job that has already failed waits for someone else, so it does not count. */
export async function hasBacklog(pool: Pool): Promise<boolean> {
  return (await pool.query('SELECT FROM outbox WHERE attempts = 0 LIMIT 1')).rowCount !== 0;
}

/** An event or job that has failed, and is tried again apart from the rest. */
export interface Parked {
  id: string;
  /** The job's name, or the event's. */
  what: string;
  attempts: number;
  since: Date;
}

function nameOf({ name, input }: Job): string {
  if (name !== redeliveryJob) return name;
  try {
    const { body, id } = decodeEvent(input);
    return `event ${body.case ?? 'of an unknown kind'} ${id}`;
  } catch {
    return 'an event that cannot be decoded';
  }
}

export async function listParked(pool: Pool): Promise<Parked[]> {
  const { rows } = await pool.query<Omit<Parked, 'what'> & { payload: Job }>(
    'SELECT id, payload, attempts, created_at AS since FROM outbox WHERE attempts > 0 ORDER BY id LIMIT 1000',
  );
  return rows.map(({ payload, ...row }) => ({ ...row, what: nameOf(payload) }));
}

/** Gives how many will now be tried again. */
export async function replayParked(pool: Pool): Promise<number> {
  return (await pool.query('UPDATE outbox SET due_at = now() WHERE attempts > 0')).rowCount ?? 0;
}

export async function dropParked(pool: Pool, id: string): Promise<boolean> {
  return (await pool.query('DELETE FROM outbox WHERE attempts > 0 AND id = $1', [id])).rowCount === 1;
}

export function backlogMeasures(service: string, pool: Pool): Measure[] {
  const age = `SELECT lane, coalesce(extract(epoch FROM now() - min(created_at)), 0)::float AS value
    FROM unnest(ARRAY['events', 'workflows', 'jobs']) lanes (lane)
    LEFT JOIN (SELECT * FROM outbox WHERE attempts = 0) waiting USING (lane) GROUP BY lane`;
  const parked = 'SELECT count(*)::int AS value FROM outbox WHERE attempts > 0';
  const measure = (sql: string) => async () =>
    (await pool.query<{ value: number }>(sql)).rows.map(({ value, ...labels }) => ({
      labels: { service, ...labels },
      value,
    }));
  return [
    {
      name: 'portal_outbox_age_seconds',
      help: 'How long the oldest message has waited.',
      labelNames: ['service', 'lane'],
      measure: measure(age),
    },
    {
      name: 'portal_parked',
      help: 'Events and jobs that have failed, and are tried apart.',
      labelNames: ['service'],
      measure: measure(parked),
    },
  ];
}
