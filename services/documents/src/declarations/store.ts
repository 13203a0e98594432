import { lock } from '@portal/platform';
import { storeContent } from '../contents/store.ts';
import type { Deps, Tx } from '../deps.ts';
import type { Document } from '../generated/client.ts';
import { predecessorOf } from './corrections.ts';
import { type Filing, recordFilings } from './record.ts';

export function filedWith(tx: Tx, accountId: string, sha256: string): Promise<Document | null> {
  return tx.document.findFirst({ where: { accountId, sha256, kind: 'declaration', onPaper: false } });
}

const timeoutMs = 240_000;

/** One transaction holds the bytes, the reference and the event. It needs neither Temporal nor Kafka. */
export async function storeDeclaration(deps: Deps, filing: Filing): Promise<Document & { isNew: boolean }> {
  const plain = await deps.fileIfPlain(filing);
  if (plain) return { ...plain, isNew: true };

  const { accountId, bytes, sha256, declaration, corrects } = filing;
  return deps.transact(async (tx, outbox) => {
    await lock(tx, accountId);
    const first = await filedWith(tx, accountId, sha256);
    if (first) return { ...first, isNew: false };
    const predecessor = await predecessorOf(tx, accountId, declaration, corrects);
    const [document] = (await recordFilings(tx, outbox, [{ ...filing, predecessor }])) as [Document];
    await storeContent(tx, document.id, bytes, { fromPiece: 1 });
    return { ...document, isNew: true };
  }, timeoutMs);
}
