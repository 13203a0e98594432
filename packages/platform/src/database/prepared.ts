import { inTransaction, type Pool } from './pool.ts';
import type { Database, RawSql } from './transact.ts';

const statements = new Map<TemplateStringsArray, { name: string; text: string }>();

/** JavaScript gives a template the same array each time, so that array names its statement. */
function statementOf(template: TemplateStringsArray): { name: string; text: string } {
  const statement = statements.get(template) ?? {
    name: `prepared-${statements.size}`,
    text: template.reduce((text, part, index) => `${text}$${index}${part}`),
  };
  statements.set(template, statement);
  return statement;
}

function rawSqlOn(connection: Pick<Pool, 'query'>): RawSql {
  const run = (template: TemplateStringsArray, values: unknown[]) =>
    connection.query({ ...statementOf(template), values });
  return {
    $executeRaw: async (template, ...values) => (await run(template, values)).rowCount ?? 0,
    $queryRaw: async <Rows>(template: TemplateStringsArray, ...values: unknown[]) =>
      (await run(template, values)).rows as Rows,
  };
}

/** Prisma's raw SQL without Prisma, for the few hot writes: each statement is prepared, and bytes go as they are. */
export function preparedSql(pool: Pool): RawSql & Database<RawSql> {
  return { ...rawSqlOn(pool), $transaction: (work) => inTransaction(pool, (client) => work(rawSqlOn(client))) };
}
