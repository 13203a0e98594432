import { namesOf } from '@portal/platform';
import { type Receipt, sealXml, writeReceipt } from '@portal/xml';
import type { Deps } from '../deps.ts';
import { holderOf } from '../documents/access.ts';
import { filesOf } from '../files/store.ts';

export const receiptJob = 'seal-receipt';

const receiptKinds: Record<string, Receipt['kind']> = { declaration: 'filing', letter: 'delivery', block: 'block' };

async function deliveryOf({ db, peers }: Deps, letterId: string): Promise<Receipt['delivery']> {
  const offer = await db.offer.findFirstOrThrow({
    where: { letterId, ending: 'delivered' },
    include: { letter: true },
  });
  return {
    how: offer.letter.state as NonNullable<Receipt['delivery']>['how'],
    addressee: (await namesOf(peers, [offer.addresseeId]))(offer.addresseeId).name,
    firstNotice: offer.firstNoticeAt?.toISOString(),
    secondNotice: offer.secondNoticeAt?.toISOString(),
  };
}

async function factsFor(deps: Deps, id: string): Promise<Receipt> {
  const { db, config, peers } = deps;
  const document = await db.document.findUniqueOrThrow({ where: { id }, include: { declaration: true } });
  const { kind, caseId, accountId, authorId, reference, basis, title } = document;
  const correctsId = document.declaration?.correctsId;
  return {
    kind: receiptKinds[kind] ?? 'petition',
    test: config.mode === 'sandbox',
    issuer: config.PUBLIC_URL,
    reference,
    date: document.datedOn,
    time: document.recordedAt.toISOString(),
    basis,
    holder: await holderOf(deps, accountId),
    by: (await namesOf(peers, [authorId]))(authorId).name,
    title,
    period: document.period ?? undefined,
    corrects: correctsId ? (await db.document.findUnique({ where: { id: correctsId } }))?.reference : undefined,
    case: caseId ? (await db.case.findUnique({ where: { id: caseId } }))?.reference : undefined,
    sha256: document.sha256 ?? undefined,
    attachments: kind === 'petition' || kind === 'letter' ? await filesOf(db, id) : [],
    delivery: kind === 'letter' ? await deliveryOf(deps, id) : undefined,
  };
}

/** Sealed just after the commit, or on first asking if that is sooner. The first one stored is the only one. */
export async function receiptOf(deps: Deps, id: string): Promise<Uint8Array> {
  const { db, seal } = deps;
  const stored = await db.receipt.findUnique({ where: { id } });
  if (stored) return stored.bytes;
  const bytes = new Uint8Array(sealXml(writeReceipt(await factsFor(deps, id)), seal, new Date()));
  const { count } = await db.receipt.createMany({ data: { id, bytes }, skipDuplicates: true });
  return count > 0 ? bytes : receiptOf(deps, id);
}
