import { randomUUID } from 'node:crypto';
import { lock } from '@portal/platform';
import { type Basis, warsawDay } from '@portal/rules';
import type { Deps, Tx } from '../deps.ts';
import { newReference } from '../documents/references.ts';
import type { Document } from '../generated/client.ts';
import { documentsProblem } from '../problems.ts';
import { receiptJob } from '../receipts/store.ts';
import type { SoundDeclaration } from './examine.ts';

export function filedWith(tx: Tx, accountId: string, sha256: string): Promise<Document | null> {
  return tx.document.findFirst({ where: { accountId, sha256, kind: 'declaration', onPaper: false } });
}

/** Art. 81: the declaration that this one replaces, if it is a correction. Throws if it has no place among the others. */
export async function predecessorOf(
  tx: Tx,
  accountId: string,
  { form, period, purpose }: SoundDeclaration,
): Promise<Document | null> {
  if (purpose !== 'correction' && !form.oncePerPeriod) return null;
  const earlier = await tx.document.findMany({
    where: { accountId, period, declaration: { family: form.family } },
    include: { declaration: true },
    orderBy: { recordedAt: 'asc' },
  });
  if (purpose !== 'correction' && earlier[0])
    throw documentsProblem('already-filed', { reference: earlier[0].reference });
  if (purpose === 'correction' && !earlier[0] && !form.allowsCorrectionWithoutOriginal)
    throw documentsProblem('nothing-to-correct');
  const corrected = new Set(earlier.map(({ declaration }) => declaration?.correctsId));
  return earlier.findLast(({ id }) => !corrected.has(id)) ?? null;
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
}

const amount = (zloty: number | null) => (zloty === null ? undefined : BigInt(zloty));

/** One transaction holds the bytes, the reference and the event. It needs neither Temporal nor Kafka. */
export function storeDeclaration({ transact }: Deps, filing: Filing): Promise<Document> {
  const { accountId, authorId, basis, bytes, sha256, takenAt, declaration } = filing;
  const { form, period, signatures } = declaration;
  return transact(async (tx, outbox) => {
    await lock(tx, accountId);
    const first = await filedWith(tx, accountId, sha256);
    if (first) return first;

    const [id, filedOn, amountDue] = [randomUUID(), warsawDay(takenAt), amount(declaration.amountDue)];
    const correctsId = (await predecessorOf(tx, accountId, declaration))?.id;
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
    await tx.content.createMany({ data: { id, bytes: bytes as Uint8Array<ArrayBuffer> } });
    await tx.declaration.createMany({
      data: {
        id,
        family: form.family,
        purpose: declaration.purpose ?? 'original',
        amountDue,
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
        amountDue,
        refundClaimed: amount(declaration.refundClaimed),
        dueDate: declaration.dueDate ?? undefined,
        correctsId,
        filedOn,
      },
    );
    return document;
  });
}
