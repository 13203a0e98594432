import { batched, packBytes, type RawSql } from '@portal/platform';

/** Gives false if the document has its receipt already. */
export type KeepReceipt = (receipt: { id: string; bytes: Uint8Array }) => Promise<boolean>;

export function receiptKeeper(sql: RawSql): KeepReceipt {
  return batched(async (receipts) => {
    const firsts = receipts.filter(({ id }, index) => receipts.findIndex((other) => other.id === id) === index);
    const { json, bytes } = packBytes(firsts);
    const kept = await sql.$queryRaw<{ id: string }[]>`
      INSERT INTO receipts (id, bytes)
      SELECT id, substring(${bytes}::bytea FROM start FOR size)
      FROM json_to_recordset(${json}::json) AS given (id uuid, start integer, size integer) ORDER BY id
      ON CONFLICT DO NOTHING RETURNING id`;
    const ids = new Set(kept.map(({ id }) => id));
    return receipts.map(({ id }) => ids.delete(id));
  });
}
