import type { XmlElement } from 'libxml2-wasm';
import { shortened, UnreadableXml } from '../documents/finding.ts';
import { select } from '../documents/parse.ts';
import { withDeclaration } from './unsigned.ts';

export interface Outline {
  /** Paths start below the root and have no prefixes. Repeats count from the second: `Row/K_19`, `Row[2]/K_19`. */
  fields: { path: string; value: string }[];
  truncated: boolean;
}

const maxValueLength = 4000;

function* leaves(parent: XmlElement, path: string): Generator<Outline['fields'][number]> {
  const seen = new Map<string, number>();
  for (let [child] = select(parent, '*[1]'); child; [child] = select(child, 'following-sibling::*[1]')) {
    const position = (seen.get(child.name) ?? 0) + 1;
    seen.set(child.name, position);
    // A first row has the same path whether or not a correction adds a second.
    const step = `${path}${shortened(child.name)}${position > 1 ? `[${position}]` : ''}`;
    if (select(child, '*[1]').length > 0) yield* leaves(child, `${step}/`);
    else yield { path: step, value: shortened(child.content.trim(), maxValueLength) };
  }
}

/** The first values of a declaration, in the file's order. What is not XML has none. */
export function outlineDeclaration(bytes: Uint8Array, maxFields = 5000): Outline {
  try {
    return withDeclaration(bytes, ({ document }) => {
      const fields: Outline['fields'] = [];
      for (const leaf of leaves(document.root, '')) {
        if (fields.length === maxFields) return { fields, truncated: true };
        fields.push(leaf);
      }
      return { fields, truncated: false };
    });
  } catch (error) {
    if (!(error instanceof UnreadableXml)) throw error;
    return { fields: [], truncated: false };
  }
}
