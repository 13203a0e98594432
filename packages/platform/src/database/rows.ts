/**
 * Many rows' bytes as one parameter, because an array of them would travel as hex, at twice the size.
 * In SQL, a row's own are `substring(bytes FROM start FOR size)`.
 */
export function packBytes<Row extends { bytes: Uint8Array }>(rows: readonly Row[]): { json: string; bytes: Buffer } {
  let end = 1;
  const placed = rows.map(({ bytes: { length: size }, ...row }) => {
    end += size;
    return { ...row, start: end - size, size };
  });
  return { json: toJson(placed), bytes: Buffer.concat(rows.map(({ bytes }) => bytes)) };
}

/** Rows for `json_to_recordset`, which reads a bigint from its digits. */
export function toJson(rows: readonly object[]): string {
  return JSON.stringify(rows, (_key, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
}
