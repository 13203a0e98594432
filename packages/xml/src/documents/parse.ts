import { ParseOption, XmlDocument, XmlElement, type XmlNode, XmlParseError } from 'libxml2-wasm';
import { type DecodedXml, decodeXml } from './encoding.ts';
import { lineAt, UnreadableXml } from './finding.ts';
import { describeOtherFormat } from './other-formats.ts';
import { explainSyntaxError } from './syntax-messages.ts';
import { elementDeeperThan } from './tree.ts';

const maxDepth = 100;
/** More than 100 MB of real rows has. It bounds the memory of a file made of nothing but tags. */
const maxNodes = 7_000_000;

// HUGE lifts the 10 MB limit on one text, which a file enveloped as base64 passes. With no DTD nothing can expand.
const always =
  ParseOption.XML_PARSE_NONET |
  ParseOption.XML_PARSE_NO_XXE |
  ParseOption.XML_PARSE_BIG_LINES |
  ParseOption.XML_PARSE_IGNORE_ENC |
  ParseOption.XML_PARSE_NOCDATA |
  ParseOption.XML_PARSE_COMPACT |
  ParseOption.XML_PARSE_HUGE;

export interface ParsedXml extends DecodedXml {
  document: XmlDocument;
}

/** Looks through the prolog, so that the parser never sees a DTD. */
function refuseDtd(text: Buffer): void {
  for (let at = text.indexOf('<'); at !== -1; at = text.indexOf('<', at)) {
    const start = text.toString('latin1', at, at + 9);
    if (start === '<!DOCTYPE') {
      const message = {
        pl: 'Plik zawiera DTD (<!DOCTYPE …>), a takich plików nie przyjmujemy. Usuń ten fragment.',
        en: 'The file has a DTD (<!DOCTYPE …>), which is not accepted. Remove it.',
      };
      throw new UnreadableXml(message, lineAt(text, at));
    }
    if (start.startsWith('<?')) at = text.indexOf('?>', at + 2);
    else if (start.startsWith('<!--')) at = text.indexOf('-->', at + 4);
    else return;
    if (at === -1) return;
  }
}

function refuseTooManyNodes(text: Buffer): void {
  if (text.length <= maxNodes * '<a/>'.length) return;
  let nodes = 0;
  for (let at = 0; at < text.length; at++) {
    const opensTag = text[at] === 0x3c && text[at + 1] !== 0x2f;
    const opensAttribute = text[at] === 0x3d && (text[at + 1] === 0x22 || text[at + 1] === 0x27);
    if (opensTag || opensAttribute) nodes++;
  }
  if (nodes <= maxNodes) return;
  throw new UnreadableXml({
    pl: `Plik ma ponad ${maxNodes / 1e6} mln elementów i atrybutów, więcej niż przyjmujemy.`,
    en: `The file has over ${maxNodes / 1e6} million elements and attributes, which is more than is accepted.`,
  });
}

function tooDeep(line: number | null): UnreadableXml {
  const message = {
    pl: `Elementy są zagnieżdżone na więcej niż ${maxDepth} poziomów.`,
    en: `Elements are nested more than ${maxDepth} levels deep.`,
  };
  return new UnreadableXml(message, line);
}

function build(utf8: Buffer, option: ParseOption): XmlDocument {
  try {
    return XmlDocument.fromBuffer(utf8, { option, encoding: 'utf-8' });
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    const { message, line } = error.details.find(({ level }) => level >= 2) ?? { message: error.message, line: null };
    throw /Excessive depth/.test(message) ? tooDeep(line) : new UnreadableXml(explainSyntaxError(message), line);
  }
}

/**
 * The one way in for XML. The document lives in WebAssembly memory, and only until `use` returns.
 * `dropIndentation` saves nearly half of that memory, but changes what a signature covers.
 */
export function withXml<T>(bytes: Uint8Array, use: (xml: ParsedXml) => T, { dropIndentation = false } = {}): T {
  const otherFormat = describeOtherFormat(bytes);
  if (otherFormat) throw new UnreadableXml(otherFormat);
  const decoded = decodeXml(bytes);
  refuseDtd(decoded.utf8);
  refuseTooManyNodes(decoded.utf8);

  const document = build(decoded.utf8, always | (dropIndentation ? ParseOption.XML_PARSE_NOBLANKS : 0));
  try {
    const deepest = elementDeeperThan(document.root, maxDepth - 1);
    if (deepest) throw tooDeep(lineOf(deepest));
    return use({ ...decoded, document });
  } finally {
    document.dispose();
  }
}

/** A node keeps its line in 16 bits. */
export function lineOf(node: XmlNode): number | null {
  const line = node.line & 0xffff;
  return line > 0 && line < 0xffff ? line : null;
}

const prefixes = { ds: 'http://www.w3.org/2000/09/xmldsig#', xs: 'http://www.w3.org/2001/XMLSchema' };

/** The elements that an XPath selects. It may use the prefixes `ds` and `xs`. */
export function select(from: XmlNode, xpath: string, more: Record<string, string> = {}): XmlElement[] {
  return from.find(xpath, { ...prefixes, ...more }).filter((node) => node instanceof XmlElement);
}

/** An XPath for `A/B/C` in any namespace, with `*` for any one element. */
export function byLocalNames(path: string): string {
  return path.replace(/[^/*|]+/g, (name) => `*[local-name()='${name}']`);
}
