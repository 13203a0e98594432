// Text in the wrong encoding can still be good XML. These are the marks that it leaves in Polish.
import { isAscii } from 'node:buffer';
import type { Localised } from '@portal/rules';
import type { DecodedXml } from '../documents/encoding.ts';
import { type Finding, finding, lineAt } from '../documents/finding.ts';

/** Each Polish letter's UTF-8 bytes, as read in a one-byte encoding. */
const misreadLetters = [...'ąćęłńóśźżĄĆĘŁŃÓŚŹŻ'].flatMap((letter) => [
  Buffer.from(letter).toString('latin1'),
  ...['windows-1250', 'iso-8859-2', 'windows-1252'].map((encoding) =>
    new TextDecoder(encoding).decode(Buffer.from(letter)),
  ),
]);
const misreadUtf8 = new RegExp([...new Set(misreadLetters)].join('|'));

/** Bytes that every mark but a lookalike begins with. To look for them is far quicker than to decode the text. */
const suspectBytes = [
  ...[...new Set(misreadLetters.map((letters) => letters.charAt(0))), '\uFFFD'].map((sign) => Buffer.from(sign)),
  Buffer.from('\u0080').subarray(0, 1),
];

const wrongEncoding = (declared: string, actual: string): Localised => ({
  pl: `Plik deklaruje kodowanie ${declared}, ale ten wiersz wygląda na zapisany w ${actual}. Popraw „encoding” w pierwszym wierszu.`,
  en: `The file declares the encoding ${declared}, but this line seems to be in ${actual}. Correct "encoding" in the first line.`,
});

const encodedTwice = (encoding: string): Localised => ({
  pl: `Polskie litery w tym wierszu zakodowano w ${encoding} dwa razy i są zniekształcone. Wyeksportuj plik ponownie.`,
  en: `The Polish letters in this line were encoded in ${encoding} twice, and are garbled. Export the file again.`,
});

const lostLetters = (encoding: string): Localised => ({
  pl: `Ten wiersz, czytany w kodowaniu ${encoding}, ma znaki zastępcze lub sterujące w miejscu liter. Wyeksportuj plik ponownie.`,
  en: `Read as ${encoding}, this line has replacement or control characters in place of letters. Export the file again.`,
});

/** The Polish letters that one encoding has where the other has rare signs. */
const lookalikes: Record<string, [RegExp, string] | undefined> = {
  'windows-1250': [/\p{L}[±¶¦ˇ](?!\s?\d)|[¶¦]\p{L}/u, 'ISO-8859-2'],
  'iso-8859-2': [/[\u008c\u008f\u009c\u009f]/, 'windows-1250'],
  'windows-1252': [/\p{L}[³¹¿£¯]\p{L}|³\p{L}/u, 'windows-1250'],
};

function marksOf(encoding: string): [RegExp, Localised][] {
  const name = encoding.startsWith('windows') ? encoding : encoding.toUpperCase();
  const lookalike = lookalikes[encoding];
  const marks: [RegExp, Localised][] = [
    [misreadUtf8, encoding.startsWith('utf') ? encodedTwice('UTF-8') : wrongEncoding(name, 'UTF-8')],
  ];
  if (lookalike) marks.push([lookalike[0], wrongEncoding(name, lookalike[1])]);
  return [...marks, [/[\u0080-\u009f\uFFFD]/, lostLetters(name)]];
}

export function garbledText({ utf8, encoding }: DecodedXml): Finding[] {
  if (isAscii(utf8)) return [];
  // In pieces that end at a tag, so that no letter is cut and a large file is never one string.
  for (let start = 0, end = 0; start < utf8.length; start = end) {
    end = utf8.indexOf('<', start + 2 ** 20);
    if (end === -1) end = utf8.length;
    const piece = utf8.subarray(start, end);
    if (!lookalikes[encoding] && !suspectBytes.some((bytes) => piece.includes(bytes))) continue;
    const text = piece.toString();
    for (const [mark, message] of marksOf(encoding)) {
      const index = text.search(mark);
      if (index === -1) continue;
      const before = text.slice(0, index);
      const element = /^<(?:[\w.-]+:)?([\w.-]+)/.exec(before.slice(before.lastIndexOf('<')))?.[1];
      return [finding(message, lineAt(utf8, start + Buffer.byteLength(before)), element)];
    }
  }
  return [];
}
