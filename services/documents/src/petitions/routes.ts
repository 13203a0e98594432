import { byAccount, derivedId, id, invalid, line, lock, matterCode, routesOf, sha256, text } from '@portal/platform';
import type { Holder } from '@portal/proto';
import { warsawDay } from '@portal/rules';
import { element, field, serialise } from '@portal/xml';
import { z } from 'zod';
import { caseOn } from '../cases/store.ts';
import type { Deps } from '../deps.ts';
import { holderOf, requireKnownMatter, requireUse } from '../documents/access.ts';
import { documentOut, showDocument } from '../documents/show.ts';
import { attach, type FileInfo, uploadsOf } from '../files/store.ts';
import { partyElement } from '../receipts/receipt.ts';
import { storePetition } from './store.ts';

const newPetition = z.strictObject({
  caseId: id.optional().describe('Without one, the petition opens a case in `matter`.'),
  matter: matterCode.optional(),
  subject: line(200),
  demand: text(20_000),
  senderAddress: line(300),
  replyTo: id.optional().describe('The letter that it appeals against or answers.'),
  fileIds: z.array(id).max(20).default([]).describe('From `POST /files`.'),
});

interface Parts {
  party: Holder;
  sender: Holder;
  about: string;
  day: string;
  files: FileInfo[];
}

/** Art. 168: the demand, its sender with address and tax identifier, and the attachments by their digests. */
function petitionXml(
  { subject, demand, senderAddress }: z.output<typeof newPetition>,
  { party, sender, about, day, files }: Parts,
): Buffer {
  return serialise(
    element(
      'Petition',
      { xmlns: 'urn:portal-podatkowy:petition:1' },
      field('Date', day),
      partyElement('Party', { ...party, address: undefined }),
      partyElement('Sender', { ...sender, address: senderAddress }),
      field('About', about),
      field('Subject', subject),
      field('Demand', demand),
      ...files.map(({ name, mediaType, sha256 }) => element('Attachment', { name, mediaType, sha256 })),
    ),
  );
}

export const petitionRoutes = [
  routesOf<Deps>()({
    id: 'lodgePetition',
    method: 'post',
    path: '/accounts/{accountId}/petitions',
    summary: 'Lodge a petition (§ 5, § 8 pkt 2)',
    description: 'The same petition lodged twice on one day is one petition. Lodging it is no consent to delivery.',
    who: 'user',
    params: byAccount,
    body: newPetition,
    status: 201,
    reply: documentOut,
    async handle(deps, { caller, params: { accountId }, body }) {
      const { caseId, subject, demand, senderAddress, replyTo, fileIds } = body;
      // Standing first, so that nothing below tells a stranger anything.
      await requireUse(deps, caller, { accountId, action: 'petition', caseId });
      const inCase = caseId ? await caseOn(deps, accountId, caseId) : undefined;
      const matter = inCase?.matter ?? (await requireKnownMatter(deps, body.matter));
      if (
        replyTo &&
        !(caseId && (await deps.db.document.findUnique({ where: { id: replyTo, kind: 'letter', caseId } })))
      ) {
        throw invalid('replyTo', {
          pl: 'W tej sprawie nie doręczono takiego pisma.',
          en: 'No such letter was delivered in this case.',
        });
      }

      const recordedAt = deps.clock.now();
      const datedOn = warsawDay(recordedAt);
      const [party, sender] = await Promise.all([holderOf(deps, accountId), holderOf(deps, caller.id)]);
      const files = await uploadsOf(deps, caller, 'fileIds', fileIds);
      const bytes = petitionXml(body, { party, sender, about: inCase?.reference ?? matter, day: datedOn, files });
      const digest = sha256(bytes);
      const id = derivedId('petition', digest, replyTo ?? '');

      const basis = await requireUse(deps, caller, { accountId, action: 'petition', caseId, matter });
      const lodged = {
        id,
        accountId,
        caseId,
        matter,
        title: subject,
        authorId: caller.id,
        basis,
        onPaper: false,
        sha256: digest,
        datedOn,
        recordedAt,
      };
      const document = await deps.transact(async (tx, outbox) => {
        await lock(tx, id);
        const earlier = await tx.document.findUnique({ where: { id } });
        if (earlier) return earlier;
        await attach(tx, id, fileIds);
        const stored = await storePetition(deps, tx, outbox, lodged, { demand, senderAddress, replyTo });
        await tx.content.createMany({ data: { id, bytes: new Uint8Array(bytes) } });
        return stored;
      });
      return showDocument(deps, document);
    },
  }),
];
