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

function escaped(text: string, special: RegExp): string {
  return text
    .replace(illegalInXml, '\uFFFD')
    .replace(special, (found) => entities[found] ?? `&#${found.charCodeAt(0)};`);
}

/** Markup on one line, or indented from `margin`. An element that holds text is never indented inside. */
export function markup(node: XmlNode | string, margin?: string): string {
  if (typeof node === 'string') return escaped(node, /[&<>\r]/g);
  const attributes = Object.entries(node.attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(value, /[&<>"\t\n\r]/g)}"`))
    .join('');
  if (node.children.length === 0) return `<${node.name}${attributes}/>`;

  const inline = margin === undefined || node.children.some((child) => typeof child === 'string');
  const content = inline
    ? node.children.map((child) => markup(child)).join('')
    : `${node.children.map((child) => `\n${margin}  ${markup(child, `${margin}  `)}`).join('')}\n${margin}`;
  return `<${node.name}${attributes}>${content}</${node.name}>`;
}

export function serialise(root: XmlNode): Buffer {
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${markup(root, '')}\n`);
}
