// Where libxml2-wasm's public API is not enough. Its version is pinned because of this file and tree.ts.
import { type XmlDocument, XmlElement, type XmlNode, type XsdValidator } from 'libxml2-wasm';
import * as bindings from 'libxml2-wasm/lib/libxml2.mjs';

export type Pointer = number;

interface Bindings {
  addFunction(callback: (...pointers: Pointer[]) => unknown, signature: string): Pointer;
  allocCStringArray(strings: string[]): Pointer;
  free(pointer: Pointer): void;
  xmlC14NExecute(...pointers: Pointer[]): number;
  xmlOutputBufferCreateIO(handler: { write(bytes: Uint8Array): number; close(): boolean }): Pointer;
  xmlOutputBufferClose(buffer: Pointer): void;
  xmlSchemaNewValidCtxt(schema: Pointer): Pointer;
  xmlSchemaSetValidStructuredErrors(context: Pointer, callback: Pointer, data: Pointer): void;
  xmlSchemaValidateDoc(context: Pointer, document: Pointer): number;
  xmlSchemaFreeValidCtxt(context: Pointer): void;
  xmlNodeGetContent(node: Pointer): string;
  XmlNodeSetStruct: { nodeTable(set: Pointer, size: number): Int32Array };
  XmlTreeCommonStruct: { parent(node: Pointer): Pointer };
  XmlErrorStruct: { message(error: Pointer): string; line(error: Pointer): number };
}

const native = bindings as unknown as Bindings;
const pointerTo = (owner: XmlDocument | XsdValidator): Pointer => (owner as unknown as { _ptr: Pointer })._ptr;
export const nodePointer = (node: XmlNode): Pointer => (node as unknown as { _nodePtr: Pointer })._nodePtr;
export const elementOf = (node: Pointer): XmlElement =>
  new (XmlElement as unknown as new (node: Pointer) => XmlElement)(node);
export const contentOf = native.xmlNodeGetContent;

function viewMemory(): { words: Int32Array; bytes: Buffer } {
  // The bindings do not export the memory, but a table of nodes, even an empty one, is a view of it.
  const { buffer } = native.XmlNodeSetStruct.nodeTable(0, 0);
  return { words: new Int32Array(buffer), bytes: Buffer.from(buffer) };
}

let views = viewMemory();

/** libxml2's memory. When it grows, the old views of it become empty. */
export function memory(): typeof views {
  if (views.words.length === 0) views = viewMemory();
  return views;
}

/** Part of a document: the nodes that lie under some root of every `within` list, and under none of `without`. */
export interface NodeSet {
  document: XmlDocument;
  within: XmlNode[][];
  without: XmlNode[];
}

type Membership = (node: Pointer, parent: Pointer) => boolean;

function membership({ within, without }: NodeSet): Membership {
  const under = (nodes: XmlNode[]): Membership => {
    const roots = new Set(nodes.map(nodePointer));
    let [lastParent, lastAnswer] = [0, false];
    return (node, parent) => {
      if (parent !== lastParent) {
        let above = parent;
        while (above !== 0 && !roots.has(above)) above = native.XmlTreeCommonStruct.parent(above);
        [lastParent, lastAnswer] = [parent, above !== 0];
      }
      return lastAnswer || roots.has(node);
    };
  };
  const [required, excluded] = [within.map(under), under(without)];
  return (node, parent) => required.every((holds) => holds(node, parent)) && !excluded(node, parent);
}

export function contains(nodes: NodeSet, node: XmlNode): boolean {
  return membership(nodes)(nodePointer(node), native.XmlTreeCommonStruct.parent(nodePointer(node)));
}

export interface CanonicalForm {
  /** libxml2's numbers: 0 is C14N 1.0, 1 is exclusive, 2 is C14N 1.1. */
  mode: 0 | 1 | 2;
  comments: boolean;
  inclusivePrefixes?: string[];
}

let isMember: Membership = () => true;
const visibilityCallback = native.addFunction((_, node, parent) => (isMember(node, parent) ? 1 : 0), 'iiii');

/** The public API can keep one subtree or drop some, and a signature may need both at once. */
export function canonicalise(nodes: NodeSet, form: CanonicalForm): Buffer {
  const pieces: Buffer[] = [];
  const output = native.xmlOutputBufferCreateIO({
    write: (bytes) => {
      pieces.push(Buffer.from(bytes));
      return bytes.length;
    },
    close: () => true,
  });
  const prefixes = form.inclusivePrefixes?.length ? native.allocCStringArray(form.inclusivePrefixes) : 0;
  isMember = membership(nodes);
  const document = pointerTo(nodes.document);
  const status = native.xmlC14NExecute(document, visibilityCallback, 0, form.mode, prefixes, +form.comments, output);
  native.xmlOutputBufferClose(output);
  native.free(prefixes);
  if (status < 0) throw new Error('The document has no canonical form');
  return Buffer.concat(pieces);
}

export interface SchemaError {
  message: string;
  line: number;
}

let onError = (_error: Pointer): void => {};
const errorCallback = native.addFunction((_, error) => onError(error), 'vii');

/** The public API works out an XPath for every error, which takes quadratic time when every row has one. */
export function validate(
  schema: XsdValidator,
  document: XmlDocument,
  keep: number,
): { first: SchemaError[]; count: number } {
  const first: SchemaError[] = [];
  let count = 0;
  onError = (error) => {
    if (count++ >= keep) return;
    first.push({ message: native.XmlErrorStruct.message(error), line: native.XmlErrorStruct.line(error) });
  };
  const context = native.xmlSchemaNewValidCtxt(pointerTo(schema));
  native.xmlSchemaSetValidStructuredErrors(context, errorCallback, 0);
  const status = native.xmlSchemaValidateDoc(context, pointerTo(document));
  native.xmlSchemaFreeValidCtxt(context);
  if (status !== 0 && count === 0) throw new Error('libxml2 could not validate the document');
  return { first, count };
}
