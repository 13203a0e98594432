import { createPrivateKey, type KeyObject, randomUUID, sign, X509Certificate } from 'node:crypto';
import { element, field, markup, type XmlNode } from '../documents/build.ts';
import { exclusive, inclusive, wholeDocument } from '../documents/canonical.ts';
import { canonicalise } from '../documents/native.ts';
import { withXml } from '../documents/parse.ts';
import { digest, dsig, dsigMore, exclusiveC14n, xmlenc } from './algorithms.ts';

export interface SigningKey {
  privateKeyPem: string;
  /** The key's own certificate first, then its issuers. */
  certificatesPem: string[];
}

const xades = 'http://uri.etsi.org/01903/v1.3.2#';

interface LoadedKey {
  privateKey: KeyObject;
  certificates: [X509Certificate, ...X509Certificate[]];
}

// Reading a PEM key takes longer than signing with it.
const loadedKeys = new WeakMap<SigningKey, LoadedKey>();

function load(key: SigningKey): LoadedKey {
  const known = loadedKeys.get(key);
  if (known) return known;
  const privateKey = createPrivateKey(key.privateKeyPem);
  const [own, ...issuers] = key.certificatesPem.map((pem) => new X509Certificate(pem));
  if (!own?.checkPrivateKey(privateKey)) throw new Error("The first certificate must be the signing key's own");
  const loaded: LoadedKey = { privateKey, certificates: [own, ...issuers] };
  loadedKeys.set(key, loaded);
  return loaded;
}

/** The exclusive form of an element is the same alone as inside the signed document. */
function canonical(node: XmlNode): Buffer {
  return withXml(Buffer.from(markup(node)), ({ document }) => canonicalise(wholeDocument(document), exclusive));
}

const algorithm = (name: string, uri: string): XmlNode => element(`ds:${name}`, { Algorithm: uri });

function digestOf(bytes: Buffer): (XmlNode | undefined)[] {
  return [
    algorithm('DigestMethod', `${xmlenc}sha256`),
    field('ds:DigestValue', digest('sha256', bytes).toString('base64')),
  ];
}

function reference(attributes: Record<string, string>, transforms: string[], bytes: Buffer): XmlNode {
  const steps = element('ds:Transforms', {}, ...transforms.map((uri) => algorithm('Transform', uri)));
  return element('ds:Reference', attributes, steps, ...digestOf(bytes));
}

function nested(path: string, ...children: (XmlNode | undefined)[]): XmlNode {
  const [name, ...rest] = path.split('/');
  return element(`xades:${name}`, {}, ...(rest.length > 0 ? [nested(rest.join('/'), ...children)] : children));
}

function signatureOver(content: Buffer, key: SigningKey, signedAt: Date, claimedRole?: XmlNode): XmlNode {
  const { privateKey, certificates } = load(key);
  const id = `signature-${randomUUID()}`;
  const properties = element(
    'xades:SignedProperties',
    { 'xmlns:xades': xades, 'xmlns:ds': dsig, Id: `${id}-properties` },
    nested(
      'SignedSignatureProperties',
      field('xades:SigningTime', signedAt.toISOString()),
      nested('SigningCertificateV2/Cert/CertDigest', ...digestOf(certificates[0].raw)),
      claimedRole && nested('SignerRoleV2/ClaimedRoles/ClaimedRole', claimedRole),
    ),
  );
  const signedInfo = element(
    'ds:SignedInfo',
    { 'xmlns:ds': dsig },
    algorithm('CanonicalizationMethod', exclusiveC14n),
    algorithm('SignatureMethod', `${dsigMore}${privateKey.asymmetricKeyType === 'ec' ? 'ecdsa' : 'rsa'}-sha256`),
    reference({ URI: '' }, [`${dsig}enveloped-signature`], content),
    reference(
      { URI: `#${id}-properties`, Type: 'http://uri.etsi.org/01903#SignedProperties' },
      [exclusiveC14n],
      canonical(properties),
    ),
  );
  const value = sign('sha256', canonical(signedInfo), { key: privateKey, dsaEncoding: 'ieee-p1363' });
  const carried = certificates.map(({ raw }) => field('ds:X509Certificate', raw.toString('base64')));
  return element(
    'ds:Signature',
    { 'xmlns:ds': dsig, Id: id },
    signedInfo,
    field('ds:SignatureValue', value.toString('base64')),
    element('ds:KeyInfo', {}, element('ds:X509Data', {}, ...carried)),
    element(
      'ds:Object',
      {},
      element('xades:QualifyingProperties', { 'xmlns:xades': xades, Target: `#${id}` }, properties),
    ),
  );
}

/** The document in canonical form, with an enveloped XAdES-BES signature as its root's last child. */
export function sealXml(xml: Uint8Array, key: SigningKey, signedAt: Date, claimedRole?: XmlNode): Buffer {
  const [content, endTag] = withXml(xml, ({ document }) => {
    const { prefix, name } = document.root;
    return [canonicalise(wholeDocument(document), inclusive), `</${prefix ? `${prefix}:` : ''}${name}>`] as const;
  });
  const end = content.lastIndexOf(endTag);
  return Buffer.concat([
    Buffer.from('<?xml version="1.0" encoding="UTF-8"?>\n'),
    content.subarray(0, end),
    Buffer.from(markup(signatureOver(content, key, signedAt, claimedRole))),
    content.subarray(end),
    Buffer.from('\n'),
  ]);
}
