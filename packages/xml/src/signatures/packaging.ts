// The verifier and the declaration checker both find the document through this file, so they never see two different ones.
import type { XmlElement } from 'libxml2-wasm';
import { inclusive, sameXml, subtree } from '../documents/canonical.ts';
import { canonicalise, contains } from '../documents/native.ts';
import { select } from '../documents/parse.ts';
import type { Reference } from './references.ts';

const isSignature = (element: XmlElement): boolean => select(element, 'self::ds:Signature').length > 0;

/** Whether the file is a signature, or a bare wrapper of signatures, rather than a document that carries one. */
export function isSignatureFile(root: XmlElement): boolean {
  if (isSignature(root)) return true;
  const [first] = select(root, '*[1]');
  return (
    first !== undefined &&
    isSignature(first) &&
    select(root, 'self::*[count(*) > count(ds:Signature) or text()[normalize-space()]]').length === 0
  );
}

/** The objects of a signature file that hold data, rather than facts about the signature. */
export function dataObjects(root: XmlElement): XmlElement[] {
  const aboutSignature = "*[local-name()='QualifyingProperties'] or ds:SignatureProperties or ds:Manifest";
  return select(root, `(self::ds:Signature|ds:Signature)/ds:Object[not(${aboutSignature})]`);
}

/** The document in an object: its one element, or else its text. */
export function unwrap(object: XmlElement): Buffer | undefined {
  const [child, another] = select(object, '*');
  if (child) return another ? undefined : canonicalise(subtree(child), inclusive);
  const text = object.content;
  return Buffer.from(text, /[^\w+/=\s]/.test(text) ? 'utf8' : 'base64');
}

export function covers({ nodes, base64 }: Reference, element: XmlElement): boolean {
  return nodes !== undefined && !base64 && contains(nodes, element);
}

function envelopedIn(object: XmlElement, references: Reference[]): Buffer | undefined {
  const children = object.find('*|text()');
  const coversChildren = ({ nodes }: Reference) => nodes && children.every((child) => contains(nodes, child));
  const reference = children.length > 0 ? references.find(coversChildren) : undefined;
  if (!reference?.base64) return reference && unwrap(object);
  // The base64 transform signs no markup, so what it decoded must be all that the object holds.
  const content = unwrap(object);
  return content && (content.equals(reference.bytes) || sameXml(content, reference.bytes))
    ? reference.bytes
    : undefined;
}

/** The one whole document that the references cover, or nothing if anything in the file could pass for it unsigned. */
export function signedContent(root: XmlElement, references: Reference[]): Buffer | undefined {
  if (!isSignatureFile(root)) return references.find((reference) => covers(reference, root))?.bytes;

  const [object, another] = dataObjects(root);
  if (object) return another ? undefined : envelopedIn(object, references);
  const files = references.filter(({ file }) => file);
  if (files.length === 0) return references.find((reference) => covers(reference, root))?.bytes;
  return files.every(({ file }) => file === 'whole') ? files[0]?.bytes : undefined;
}
