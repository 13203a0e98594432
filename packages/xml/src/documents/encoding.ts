import { isUtf8 } from 'node:buffer';
import { asBuffer, lineAt, UnreadableXml } from './finding.ts';

export interface DecodedXml {
  /** The text in UTF-8, whatever the file's own encoding, without a byte-order mark. */
  utf8: Buffer;
  /** The encoding that the file was read in, as the WHATWG Encoding standard names it. */
  encoding: string;
}

const byteMarks: [hex: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['3c00', 'utf-16le'],
  ['003c', 'utf-16be'],
];

function declaredEncoding(bytes: Buffer): string {
  const label = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']{1,40})["']/.exec(bytes.toString('latin1', 0, 200))?.[1];
  try {
    return new TextDecoder(label ?? 'utf-8').encoding;
  } catch {
    throw new UnreadableXml(
      {
        pl: `Plik deklaruje nieznane kodowanie „${label}”. Zapisz go w UTF-8.`,
        en: `The file declares an unknown encoding, "${label}". Save it as UTF-8.`,
      },
      1,
    );
  }
}

function firstLineNotInUtf8(bytes: Buffer): number {
  let start = 0;
  for (let end = bytes.indexOf(10); end !== -1 && isUtf8(bytes.subarray(start, end)); end = bytes.indexOf(10, start)) {
    start = end + 1;
  }
  return lineAt(bytes, start);
}

function notIn(encoding: string, line: number): UnreadableXml {
  const name = encoding.toUpperCase();
  return new UnreadableXml(
    {
      pl: `Plik powinien być zapisany w kodowaniu ${name}, ale ten wiersz jest w innym (często to windows-1250). Zapisz plik w UTF-8 i podaj encoding="UTF-8" w pierwszym wierszu.`,
      en: `The file should be encoded in ${name}, but this line is not (windows-1250 is the usual cause). Save the file as UTF-8, with encoding="UTF-8" in its first line.`,
    },
    line,
  );
}

/** In pieces, so that a large file is never held as one string. */
function transcode(bytes: Buffer, encoding: string): Buffer {
  const decoder = new TextDecoder(encoding);
  const pieces: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += 2 ** 20) {
    pieces.push(Buffer.from(decoder.decode(bytes.subarray(at, at + 2 ** 20), { stream: true })));
  }
  return Buffer.concat([...pieces, Buffer.from(decoder.decode())]);
}

/** Reads the encoding from the byte-order mark, else from the XML declaration. It never guesses. */
export function decodeXml(input: Uint8Array): DecodedXml {
  const bytes = asBuffer(input);
  const start = bytes.toString('hex', 0, 3);
  const marked = byteMarks.find(([hex]) => start.startsWith(hex))?.[1];
  const encoding = marked ?? declaredEncoding(bytes);

  if (encoding === 'utf-8') {
    if (!isUtf8(bytes)) throw notIn(encoding, firstLineNotInUtf8(bytes));
    return { utf8: bytes.subarray(marked ? 3 : 0), encoding };
  }
  if (!marked && encoding.startsWith('utf-16')) throw notIn('utf-16', 1);
  return { utf8: transcode(bytes, encoding), encoding };
}
