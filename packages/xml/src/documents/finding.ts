import type { Localised } from '@portal/rules';

/** One thing wrong with a file, and where. */
export interface Finding {
  line: number | null;
  element: string | null;
  message: Localised;
  /** The file's text around the line. */
  excerpt?: string;
}

export function finding(message: Localised, line: number | null = null, element: string | null = null): Finding {
  return { line, element, message };
}

/** Thrown for a file that cannot be read as XML at all. */
export class UnreadableXml extends Error {
  readonly finding: Finding;

  constructor(message: Localised, line: number | null = null, element: string | null = null) {
    super(line === null ? message.en : `Line ${line}: ${message.en}`);
    this.finding = finding(message, line, element);
  }
}

/** Text from a file, cut to a length that fits in a message. */
export function shortened(text: string, length = 80): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function lineAt(text: Buffer, offset: number): number {
  let line = 1;
  for (let at = text.indexOf(10); at !== -1 && at < offset; at = text.indexOf(10, at + 1)) line++;
  return line;
}

/** The line of a finding with its neighbours. In a very long line, the part around the element. */
export function withExcerpt(found: Finding, utf8: Buffer): Finding {
  if (found.line === null) return found;
  const lines: string[] = [];
  for (let line = 1, start = 0; line <= found.line + 1 && start < utf8.length; line++) {
    const newline = utf8.indexOf(10, start);
    const end = newline === -1 ? utf8.length : newline;
    if (line >= found.line - 1) {
      const text = utf8.subarray(start, end);
      const from = text.length > 200 && found.element ? Math.max(0, text.indexOf(found.element) - 40) : 0;
      lines.push(shortened(text.toString('utf8', from, from + 800).trimEnd(), 200));
    }
    start = end + 1;
  }
  return { ...found, excerpt: lines.join('\n') };
}
