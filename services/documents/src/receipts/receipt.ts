import type { Mode } from '@portal/platform';
import type { Holder } from '@portal/proto';
import { element, field, serialise, type XmlNode } from '@portal/xml';
import type { Document } from '../generated/client.ts';

const receiptKinds: Record<string, string> = {
  declaration: 'filing',
  petition: 'petition',
  letter: 'delivery',
  block: 'block',
};

export interface Delivery {
  addressee: string;
  /** accepted, deemed or posted. */
  how: string;
  firstNoticeAt: Date | null;
  secondNoticeAt: Date | null;
}

export interface ReceiptFacts {
  mode: Mode;
  issuer: string;
  document: Document;
  holder: Holder;
  author: string;
  caseReference?: string;
  delivery?: Delivery;
}

export function partyElement(name: string, party: Pick<Holder, 'name' | 'pesel' | 'nip' | 'address'>): XmlNode {
  return element(
    name,
    {},
    field('Name', party.name),
    field('Pesel', party.pesel),
    field('Nip', party.nip),
    field('Address', party.address),
  );
}

function deliveryElement({ addressee, how, firstNoticeAt, secondNoticeAt }: Delivery): XmlNode {
  return element(
    'Delivery',
    { how },
    field('Addressee', addressee),
    field('FirstNotice', firstNoticeAt?.toISOString()),
    field('SecondNotice', secondNoticeAt?.toISOString()),
  );
}

/** The receipt, before it is sealed. `Date` is the legal day; `Time` is when the portal recorded it. */
export function receiptXml({ mode, issuer, document, holder, author, caseReference, delivery }: ReceiptFacts): Buffer {
  const test = mode === 'sandbox';
  return serialise(
    element(
      'Receipt',
      { xmlns: 'urn:portal-podatkowy:receipt:1', kind: receiptKinds[document.kind], test: String(test) },
      field('Warning', test ? 'DOKUMENT TESTOWY, bez mocy prawnej. TEST DOCUMENT, of no legal effect.' : undefined),
      field('Issuer', issuer),
      field('Reference', document.reference),
      field('Date', document.datedOn),
      field('Time', document.recordedAt.toISOString()),
      field('Basis', document.basis),
      partyElement('Holder', { ...holder, address: undefined }),
      field('By', author),
      field(document.kind === 'declaration' ? 'Form' : 'Subject', document.title),
      field('Period', document.period ?? undefined),
      field('Case', caseReference),
      field('Sha256', document.sha256 ?? undefined),
      delivery && deliveryElement(delivery),
    ),
  );
}
