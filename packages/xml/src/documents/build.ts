export interface XmlNode {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (XmlNode | string)[];
}

/** Attributes and children that are `undefined` are left out. */
export function element(
  name: string,
  attributes: Record<string, string | undefined>,
  ...children: (XmlNode | string | undefined)[]
): XmlNode {
  return { name, attributes, children: children.filter((child) => child !== undefined) };
}

/** An element that holds one value, or nothing at all when there is no value. */
export function field(name: string, value: string | number | undefined): XmlNode | undefined {
  return value === undefined ? undefined : element(name, {}, String(value));
}

const illegalInXml = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const plainText = /^[ !#-%'-;=?-\uD7FF]*$/;

function escaped(text: string, special: RegExp, radix: number): string {
  if (plainText.test(text)) return text;
  const reference = (sign: string) =>
    `&#${radix === 16 ? 'x' : ''}${sign.charCodeAt(0).toString(radix).toUpperCase()};`;
  return text.replace(illegalInXml, '\uFFFD').replace(special, (sign) => entities[sign] ?? reference(sign));
}

/** The ways in which two spellings of the same tree differ. */
interface Spelling {
  attributeNames(attributes: XmlNode['attributes']): string[];
  specialInAttributes: RegExp;
  /** Of character references. */
  radix: 10 | 16;
  emptyTags: boolean;
}

const usual: Spelling = {
  attributeNames: Object.keys,
  specialInAttributes: /[&<>"\t\n\r]/g,
  radix: 10,
  emptyTags: true,
};

const xmlnsFirst = (a: string, b: string): number => (a === 'xmlns' || (b !== 'xmlns' && a < b) ? -1 : 1);
const canonical: Spelling = {
  attributeNames: (attributes) => Object.keys(attributes).sort(xmlnsFirst),
  specialInAttributes: /[&<"\t\n\r]/g,
  radix: 16,
  emptyTags: false,
};

/** On one line, or indented from `margin`. An element that holds text is never indented inside. */
function write(node: XmlNode | string, spelling: Spelling, margin?: string): string {
  if (typeof node === 'string') return escaped(node, /[&<>\r]/g, spelling.radix);
  const { name, attributes, children } = node;
  let text = `<${name}`;
  for (const key of spelling.attributeNames(attributes)) {
    const value = attributes[key];
    if (value !== undefined) text += ` ${key}="${escaped(value, spelling.specialInAttributes, spelling.radix)}"`;
  }
  if (children.length === 0) return spelling.emptyTags ? `${text}/>` : `${text}></${name}>`;

  const inline = margin === undefined || children.some((child) => typeof child === 'string');
  text += '>';
  for (const child of children) {
    text += inline ? write(child, spelling) : `\n${margin}  ${write(child, spelling, `${margin}  `)}`;
  }
  return `${text}${inline ? '' : `\n${margin}`}</${name}>`;
}

export const markup = (node: XmlNode): string => write(node, usual);

/** What Canonical XML makes of `serialise(root)`, for a tree with no prefixes and one `xmlns`, on its root. */
export const canonicalMarkup = (root: XmlNode): string => write(root, canonical, '');

export const xmlDeclaration = '<?xml version="1.0" encoding="UTF-8"?>\n';

export function serialise(root: XmlNode): Buffer {
  return Buffer.from(`${xmlDeclaration}${write(root, usual, '')}\n`);
}
