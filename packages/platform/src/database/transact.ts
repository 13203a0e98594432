import type { Clock } from '../clock.ts';
import { collectMessages, type Outbox } from '../outbox/outbox.ts';

/** The part of a Prisma transaction that the platform needs. */
export interface RawSql {
  $executeRaw(query: TemplateStringsArray, ...values: unknown[]): Promise<number>;
  $queryRaw<Rows>(query: TemplateStringsArray, ...values: unknown[]): Promise<Rows>;
}

export interface Database<Tx> {
  $transaction<T>(work: (tx: Tx) => Promise<T>, options: { maxWait: number; timeout: number }): Promise<T>;
}

/** One transaction: the rows and whatever they set off are committed together, or not at all. */
export type Transact<Tx> = <T>(work: (tx: Tx, outbox: Outbox) => Promise<T>, timeoutMs?: number) => Promise<T>;

export function createTransact<Tx extends RawSql>(
  db: Database<Tx>,
  clock: Clock,
  onCommit: (lanes: Set<string>) => void,
): Transact<Tx> {
  return async (work, timeoutMs = 60_000) => {
    const { outbox, messages } = collectMessages(clock);
    const result = await db.$transaction(
      async (tx) => {
        const value = await work(tx, outbox);
        if (messages.length > 0) {
          await tx.$executeRaw`
            INSERT INTO outbox (lane, payload)
            SELECT message->>'lane', message->'payload' FROM jsonb_array_elements(${JSON.stringify(messages)}::jsonb) message`;
        }
        return value;
      },
      { maxWait: 20_000, timeout: timeoutMs },
    );
    onCommit(new Set(messages.map(({ lane }) => lane)));
    return result;
  };
}

/** Makes transactions that name the same key take turns. Keys are taken in one order, so that two never wait for each other. */
export async function lock(tx: RawSql, ...keys: string[]): Promise<void> {
  await tx.$executeRaw`
    SELECT pg_advisory_xact_lock(hashtextextended(current_schema() || key, 0)) FROM unnest(${keys.sort()}::text[]) key`;
}

/** Like `lock`, but waits for nobody. Gives the keys that it got. */
export async function lockFree(tx: RawSql, keys: string[]): Promise<Set<string>> {
  const taken = await tx.$queryRaw<{ key: string }[]>`
    SELECT key FROM json_array_elements_text(${JSON.stringify(keys)}::json) key
    WHERE pg_try_advisory_xact_lock(hashtextextended(current_schema() || key, 0))`;
  return new Set(taken.map(({ key }) => key));
}
