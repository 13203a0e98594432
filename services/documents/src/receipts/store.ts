import { namesOf } from '@portal/platform';
import { sealXml } from '@portal/xml';
import type { Deps } from '../deps.ts';
import { holderOf } from '../documents/access.ts';
import { type ReceiptFacts, receiptXml } from './receipt.ts';

export const receiptJob = 'seal-receipt';

async function factsFor(deps: Deps, id: string): Promise<ReceiptFacts> {
  const { db, config, peers } = deps;
  const document = await db.document.findUniqueOrThrow({ where: { id } });
  const { kind, caseId, accountId, authorId } = document;
  const offer =
    kind === 'letter' &&
    (await db.offer.findFirst({ where: { letterId: id, ending: 'delivered' }, include: { letter: true } }));
  const named = await namesOf(peers, [authorId, offer ? offer.addresseeId : undefined]);
  return {
    mode: config.mode,
    issuer: config.PUBLIC_URL,
    document,
    holder: await holderOf(deps, accountId),
    author: named(authorId).name,
    caseReference: caseId ? (await db.case.findUnique({ where: { id: caseId } }))?.reference : undefined,
    delivery: offer ? { ...offer, addressee: named(offer.addresseeId).name, how: offer.letter.state } : undefined,
  };
}

/** Sealed just after the commit, or on first asking if that is sooner. The first one stored is the only one. */
export async function receiptOf(deps: Deps, id: string): Promise<Uint8Array> {
  const { db, seal } = deps;
  const stored = await db.receipt.findUnique({ where: { id } });
  if (stored) return stored.bytes;
  const bytes = new Uint8Array(sealXml(receiptXml(await factsFor(deps, id)), seal, new Date()));
  const { count } = await db.receipt.createMany({ data: { id, bytes }, skipDuplicates: true });
  return count > 0 ? bytes : receiptOf(deps, id);
}
