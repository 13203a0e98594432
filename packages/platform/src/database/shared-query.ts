import { batched } from '../batch.ts';
import type { Pool } from './pool.ts';

/** The rows may be other callers' too, so nobody may change them. */
export type SharedQuery<Asked, Row> = (pool: Pool, asked: Asked) => Promise<readonly Row[]>;

let defined = 0;

/**
 * A prepared query for a path that every request takes. It is written for one caller, whose values it reads as
 * `asked.name`, and callers who come together share one trip to the database. `types` gives each value's SQL type.
 */
export function sharedQuery<Asked extends object, Row>(
  types: Record<keyof Asked, string>,
  sql: string,
): SharedQuery<Asked, Row> {
  const name = `shared-${defined++}`;
  const columns = Object.entries({ ...types, place: 'integer' }).map(([column, type]) => `"${column}" ${type}`);
  // With JSON, PostgreSQL keeps one plan, while it would plan for each array. OFFSET keeps it a look-up for each caller.
  const text = `SELECT asked.place, found.* FROM json_to_recordset($1) AS asked (${columns.join()}),
    LATERAL (SELECT * FROM (${sql}) found OFFSET 0) found`;

  async function answer(pool: Pool, all: Asked[]): Promise<Row[][]> {
    const questions = all.map((asked) => JSON.stringify(asked));
    const distinct = [...new Set(questions)];
    const values = [JSON.stringify(distinct.map((question, place) => ({ ...JSON.parse(question), place })))];
    const { rows } = await pool.query<{ place: number }>({ name, text, values });
    const answers = distinct.map((): Row[] => []);
    for (const { place, ...row } of rows) answers[place]?.push(row as Row);
    return questions.map((question) => answers[distinct.indexOf(question)] ?? []);
  }

  const askers = new WeakMap<Pool, (asked: Asked) => Promise<Row[]>>();
  return (pool, asked) => {
    const ask = askers.get(pool) ?? batched((all: Asked[]) => answer(pool, all));
    askers.set(pool, ask);
    return ask(asked);
  };
}
