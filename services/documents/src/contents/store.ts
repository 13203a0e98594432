import { createHash } from 'node:crypto';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { problem } from '@portal/platform';
import type { Deps, Tx } from '../deps.ts';

/** Database drivers copy a value several times over, so no value may be large. */
export const pieceBytes = 2 ** 20;

function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += pieceBytes) yield bytes.subarray(at, at + pieceBytes);
}

/** SHA-256, without holding up other requests. */
export async function digestOf(bytes: Uint8Array): Promise<string> {
  const hash = createHash('sha256');
  for (const piece of piecesOf(bytes)) {
    hash.update(piece);
    if (bytes.length > pieceBytes) await letOthersRun();
  }
  return hash.digest('hex');
}

export async function storeContent(tx: Tx, id: string, content: Uint8Array, { fromPiece = 0 } = {}): Promise<void> {
  for (const [piece, bytes] of [...[...piecesOf(content)].entries()].slice(fromPiece)) {
    await tx.$executeRaw`INSERT INTO contents (id, piece, bytes) VALUES (${id}::uuid, ${piece}, ${bytes})`;
  }
}

/** A paper or a letter has no content, which is a 404. */
export async function sizeOfContent({ pool }: Deps, id: string): Promise<number> {
  const sql = 'SELECT sum(octet_length(bytes))::int AS size FROM contents WHERE id = $1';
  const size = (await pool.query<{ size: number | null }>(sql, [id])).rows[0]?.size;
  if (!size) throw problem('not-found');
  return size;
}

/** A piece at a time, so that a download of any size takes little memory. */
export async function* streamContent({ pool }: Deps, id: string): AsyncGenerator<Buffer> {
  for (let piece = 0; ; piece++) {
    const sql = 'SELECT bytes FROM contents WHERE id = $1 AND piece = $2';
    const [row] = (await pool.query<{ bytes: Buffer }>(sql, [id, piece])).rows;
    if (!row) return;
    yield row.bytes;
  }
}

export async function readContent(deps: Deps, id: string, size: number): Promise<Buffer> {
  const content = Buffer.alloc(size);
  let at = 0;
  for await (const piece of streamContent(deps, id)) at += piece.copy(content, at);
  return content;
}
