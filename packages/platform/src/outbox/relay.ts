import { inTransaction, type Pool } from '../database/pool.ts';
import type { EventBus } from '../events/bus.ts';
import type { Log } from '../log.ts';
import { type Loop, startLoop } from '../loop.ts';
import type { Workflows } from '../temporal/workflows.ts';
import type { Job, Lanes } from './outbox.ts';

interface Row<Payload> {
  id: string;
  payload: Payload;
}

/** Sends a batch, and returns the ids of rows to try again later. If it throws, the whole batch keeps its place. */
type Send<Payload> = (rows: Row<Payload>[]) => Promise<string[]>;

export interface Relay {
  wake(lanes: Set<string>): void;
  hurry(): void;
  stop(): Promise<void>;
}

interface RelayParts {
  pool: Pool;
  log: Log;
  bus: EventBus;
  workflows: Workflows;
  jobsAtOnce: number;
  runJob(job: Job): Promise<void>;
  onPublish(): void;
}

/** One copy at a time relays a lane, which keeps its order. Gives how many it took. */
function relayBatch<Payload>(pool: Pool, lane: string, size: number, send: Send<Payload>): Promise<number> {
  return inTransaction(pool, async (client) => {
    const { rows } = await client.query<Row<Payload>>(
      `DELETE FROM outbox WHERE (SELECT pg_try_advisory_xact_lock(hashtext(current_schema() || $1)))
         AND id = ANY (ARRAY(SELECT id FROM outbox WHERE lane = $1 AND due_at <= now() ORDER BY id LIMIT $2))
       RETURNING *`,
      [lane, size],
    );
    if (rows.length === 0) return 0;
    const failed = await send(rows.sort((a, b) => Number(a.id) - Number(b.id)));
    if (failed.length > 0) {
      await client.query(
        `INSERT INTO outbox (id, lane, payload, attempts, created_at, due_at) OVERRIDING SYSTEM VALUE
         SELECT id, lane, payload, attempts + 1, created_at, clock_timestamp() + least(2 ^ least(attempts, 9), 300) * interval '1 second'
         FROM jsonb_populate_recordset(NULL::outbox, $1)`,
        [JSON.stringify(rows.filter(({ id }) => failed.includes(id)))],
      );
    }
    return rows.length;
  });
}

const busyPerSecond = 20;

/** Counts what a lane relays, and tells whether that has been much of late. */
function watchTraffic(): (relayed: number) => boolean {
  let recent: { at: number; relayed: number }[] = [];
  return (relayed) => {
    const now = performance.now();
    recent = [...recent.filter(({ at }) => at > now - 1000), { at: now, relayed }];
    return recent.reduce((sum, batch) => sum + batch.relayed, 0) >= busyPerSecond;
  };
}

export function startRelay({ pool, log, bus, workflows, jobsAtOnce, runJob, onPublish }: RelayParts): Relay {
  const loops = new Map<string, Loop>();
  function startLane<Lane extends keyof Lanes>(lane: Lane, size: number, send: Send<Lanes[Lane]>): void {
    const isBusy = watchTraffic();
    const loop = startLoop(`outbox ${lane}`, 1000, log, async () => {
      const relayed = await relayBatch(pool, lane, size, send);
      // A busy lane lets messages gather: downstream, a batch costs little more than one. Workflows go singly anyway.
      const gathers = relayed > 0 && lane !== 'workflows' && isBusy(relayed);
      return relayed === size || (gathers && 'rest');
    });
    loops.set(lane, loop);
  }

  startLane('events', 1000, async (rows) => {
    await bus.publish(rows.map(({ payload }) => payload));
    onPublish();
    return [];
  });
  startLane('workflows', 50, async (rows) => {
    await workflows.dispatch(rows.map(({ payload }) => payload));
    return [];
  });
  startLane('jobs', jobsAtOnce, async (rows) => {
    const failures = rows.map(({ id, payload }) =>
      runJob(payload).then(
        () => [],
        (err: unknown) => {
          log.warn({ err, job: payload.name }, 'a job failed, and will be tried again');
          return [id];
        },
      ),
    );
    return (await Promise.all(failures)).flat();
  });

  return {
    wake(lanes) {
      for (const lane of lanes) loops.get(lane)?.wake();
    },
    hurry() {
      for (const loop of loops.values()) loop.hurry();
    },
    async stop() {
      await Promise.all([...loops.values()].map((loop) => loop.stop()));
    },
  };
}
