// Walks libxml2's tree in its own memory: an XPath, or an object for each node, costs more than parsing the file did.
import type { XmlElement, XmlNode } from 'libxml2-wasm';
import { contentOf, elementOf, memory, nodePointer, type Pointer } from './native.ts';

/** Where the fields of an `xmlNode` lie, in 32-bit words. */
const fields = { type: 1, name: 2, children: 3, next: 6, content: 10 };
const [elementNode, textNode] = [1, 3];

const read = (node: Pointer, field: number): number => memory().words[(node >> 2) + field] ?? 0;

function elementFrom(node: Pointer): Pointer {
  let found = node;
  while (found !== 0 && read(found, fields.type) !== elementNode) found = read(found, fields.next);
  return found;
}

/** 0 when there is none, as with `nextElement`. */
export const firstElement = (parent: Pointer): Pointer => elementFrom(read(parent, fields.children));
export const nextElement = (element: Pointer): Pointer => elementFrom(read(element, fields.next));

function stringAt(start: Pointer): string {
  const { bytes } = memory();
  let end = start;
  while (bytes[end]) end++;
  return bytes.toString('utf8', start, end);
}

export function textOf(element: Pointer): string {
  const child = read(element, fields.children);
  const oneText = child !== 0 && read(child, fields.type) === textNode && read(child, fields.next) === 0;
  return oneText ? stringAt(read(child, fields.content)) : contentOf(element);
}

/** Works something out once for each local name. It holds for one document, which keeps each name in one place. */
export function byName<T extends object>(workOut: (name: string) => T): (element: Pointer) => T {
  const known = new Map<Pointer, T>();
  return (element) => {
    const name = read(element, fields.name);
    let answer = known.get(name);
    if (!answer) {
      answer = workOut(stringAt(name));
      known.set(name, answer);
    }
    return answer;
  };
}

function hasName(element: Pointer, name: Uint8Array): boolean {
  const { bytes } = memory();
  const start = read(element, fields.name);
  for (let at = 0; at < name.length; at++) if (bytes[start + at] !== name[at]) return false;
  return bytes[start + name.length] === 0;
}

/** The first element more than `levels` below `parent`. */
export function elementDeeperThan(parent: XmlElement, levels: number): XmlElement | undefined {
  function search(element: Pointer, left: number): Pointer {
    for (let child = firstElement(element); child !== 0; child = nextElement(child)) {
      const found = left === 0 ? child : search(child, left - 1);
      if (found !== 0) return found;
    }
    return 0;
  }
  const found = search(nodePointer(parent), levels);
  return found === 0 ? undefined : elementOf(found);
}

/** One step of a path, with those that may follow it. `name` is missing for `*`. */
interface Step {
  name?: Uint8Array;
  next?: Step;
}

function stepsOf([name = '', ...rest]: string[]): Step {
  return { name: name === '*' ? undefined : Buffer.from(name), next: rest.length > 0 ? stepsOf(rest) : undefined };
}

// Paths come from the code and from descriptors, never from a filed document, so there are few.
const parsedPaths = new Map<string, Step[]>();

function alternativesOf(path: string): Step[] {
  const alternatives = parsedPaths.get(path) ?? path.split('|').map((one) => stepsOf(one.split('/')));
  parsedPaths.set(path, alternatives);
  return alternatives;
}

function collect(parent: Pointer, steps: Step[], found: Pointer[], most: number): void {
  for (let child = firstElement(parent); child !== 0 && found.length < most; child = nextElement(child)) {
    let arrived = false;
    let further: Step[] | undefined;
    for (const { name, next } of steps) {
      if (name && !hasName(child, name)) continue;
      if (next) further = further ? [...further, next] : [next];
      else arrived = true;
    }
    if (arrived) found.push(child);
    if (further) collect(child, further, found, most);
  }
}

/** The elements at `A/B/C` in any namespace, in the file's order. `*` is any one element, and `|` parts alternatives. */
export function pointersAt(from: XmlNode, path: string, most = Number.POSITIVE_INFINITY): Pointer[] {
  const found: Pointer[] = [];
  collect(nodePointer(from), alternativesOf(path), found, most);
  return found;
}

export const elementsAt = (from: XmlNode, path: string): XmlElement[] => pointersAt(from, path).map(elementOf);

export function elementAt(from: XmlNode, path: string): XmlElement | undefined {
  const [found] = pointersAt(from, path, 1);
  return found ? elementOf(found) : undefined;
}

/** The trimmed text at a path, unless it is missing or empty. */
export function textAt(from: XmlNode, path: string): string | undefined {
  const [found] = pointersAt(from, path, 1);
  return (found && textOf(found).trim()) || undefined;
}
