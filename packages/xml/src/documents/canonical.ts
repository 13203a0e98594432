import type { XmlDocument, XmlNode } from 'libxml2-wasm';
import { type CanonicalForm, canonicalise, type NodeSet } from './native.ts';
import { withXml } from './parse.ts';

export const inclusive: CanonicalForm = { mode: 0, comments: false };
export const exclusive: CanonicalForm = { mode: 1, comments: false };

export function wholeDocument(document: XmlDocument): NodeSet {
  return { document, within: [], without: [] };
}

export function subtree(root: XmlNode): NodeSet {
  return { document: root.doc, within: [[root]], without: [] };
}

/**
 * Whether two files are the same document, whatever their encoding, line ends or attribute order. Only the root
 * element counts, and not its unused namespaces: signing programs add both stylesheet lines and namespaces.
 */
export function sameXml(a: Uint8Array, b: Uint8Array): boolean {
  const canonical = (bytes: Uint8Array) =>
    withXml(bytes, ({ document }) => canonicalise(subtree(document.root), exclusive));
  try {
    return canonical(a).equals(canonical(b));
  } catch {
    return false;
  }
}
