import { randomUUID } from 'node:crypto';
import { lock } from '@portal/platform';
import { type Basis, warsawDay } from '@portal/rules';
import { storeContent } from '../contents/store.ts';
import type { Deps, Tx } from '../deps.ts';
import { newReference } from '../documents/references.ts';
import type { Document } from '../generated/client.ts';
import { receiptJob } from '../receipts/store.ts';
import { amountsOf, predecessorOf } from './corrections.ts';
import type { SoundDeclaration } from './examine.ts';

export function filedWith(tx: Tx, accountId: string, sha256: string): Promise<Document | null> {
  return tx.document.findFirst({ where: { accountId, sha256, kind: 'declaration', onPaper: false } });
}

interface Filing {
  accountId: string;
  authorId: string;
  basis: Basis;
  bytes: Uint8Array;
  sha256: string;
  /** When its last byte arrived. */
  takenAt: Date;
  declaration: SoundDeclaration;
  /** The reference of the declaration that it replaces, if the filer named one. */
  corrects?: string;
}

const timeoutMs = 240_000;

/** One transaction holds the bytes, the reference and the event. It needs neither Temporal nor Kafka. */
export function storeDeclaration({ transact }: Deps, filing: Filing): Promise<Document> {
  const { accountId, authorId, basis, bytes, sha256, takenAt, declaration } = filing;
  const { form, period, signatures } = declaration;
  return transact(async (tx, outbox) => {
    await lock(tx, accountId);
    const first = await filedWith(tx, accountId, sha256);
    if (first) return first;

    const [id, filedOn] = [randomUUID(), warsawDay(takenAt)];
    const predecessor = await predecessorOf(tx, accountId, declaration, filing.corrects);
    const [correctsId, amounts] = [predecessor?.id, amountsOf(declaration, predecessor)];
    const document = await tx.document.create({
      data: {
        id,
        accountId,
        authorId,
        basis,
        sha256,
        period,
        kind: 'declaration',
        matter: form.matter,
        title: form.code,
        reference: newReference('DEK', takenAt),
        onPaper: false,
        datedOn: filedOn,
        recordedAt: takenAt,
      },
    });
    await storeContent(tx, id, bytes);
    await tx.declaration.createMany({
      data: {
        id,
        family: form.family,
        purpose: declaration.purpose ?? 'original',
        ...amounts,
        signed: signatures > 0,
        correctsId,
      },
    });
    outbox.schedule(receiptJob, id);
    outbox.publish(
      'declarationFiled',
      { accountId, actorId: authorId },
      {
        documentId: id,
        form: form.code,
        matter: form.matter,
        period: period ?? undefined,
        ...amounts,
        dueDate: declaration.dueDate ?? undefined,
        correctsId,
        filedOn,
      },
    );
    return document;
  }, timeoutMs);
}
