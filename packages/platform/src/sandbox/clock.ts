import type { Clock } from '../clock.ts';
import type { Config } from '../config.ts';
import { migrate } from '../database/migrate.ts';
import { openPool } from '../database/pool.ts';
import type { Log } from '../log.ts';
import { sandboxMigrations } from '../paths.ts';

interface Alarm {
  workflowId: string;
  ringsAt: Date;
}

/** Real time plus an offset that only grows, and the alarms that workflows have set by it. */
export interface SandboxClock extends Clock {
  /** False if it is there, or past it, already. */
  moveTo(instant: Date): Promise<boolean>;
  /** After another process has moved it. */
  reread(): Promise<void>;
  setAlarm(alarm: Alarm): Promise<void>;
  /** The alarms that ring first, if they ring by then. */
  firstAlarms(by: Date): Promise<Alarm[]>;
  clearAlarms(alarms: Alarm[]): Promise<void>;
  close(): Promise<void>;
}

export async function openSandboxClock(config: Config, log: Log): Promise<SandboxClock> {
  const pool = openPool(config, 'sandbox', log);
  await migrate(pool, 'sandbox', { migrations: sandboxMigrations });
  let offsetMs = 0;
  async function reread(): Promise<void> {
    offsetMs = Number((await pool.query<{ offset_ms: string }>('SELECT offset_ms FROM clock')).rows[0]?.offset_ms);
  }
  await reread();

  return {
    now: () => new Date(Date.now() + offsetMs),
    async moveTo(instant) {
      const wanted = instant.getTime() - Date.now();
      if (wanted <= offsetMs) return false;
      await pool.query('UPDATE clock SET offset_ms = $1', [wanted]);
      offsetMs = wanted;
      return true;
    },
    reread,
    async setAlarm({ workflowId, ringsAt }) {
      await pool.query('INSERT INTO alarms VALUES ($1, $2) ON CONFLICT (workflow_id) DO UPDATE SET rings_at = $2', [
        workflowId,
        ringsAt,
      ]);
    },
    async firstAlarms(by) {
      const { rows } = await pool.query<Alarm>(
        `SELECT workflow_id AS "workflowId", rings_at AS "ringsAt" FROM alarms
         WHERE rings_at = (SELECT min(rings_at) FROM alarms) AND rings_at <= $1 LIMIT 200`,
        [by],
      );
      return rows;
    },
    async clearAlarms(alarms) {
      await pool.query(
        'DELETE FROM alarms WHERE (workflow_id, rings_at) IN (SELECT * FROM unnest($1::text[], $2::timestamptz[]))',
        [alarms.map(({ workflowId }) => workflowId), alarms.map(({ ringsAt }) => ringsAt)],
      );
    },
    close: () => pool.end(),
  };
}
