import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { errorAt, TableError } from './table.ts';

/** The code pages that Polish software writes, the commonest first. */
const CODE_PAGES = ['windows-1250', 'iso-8859-2', 'cp852', 'mac-centeuro', 'windows-1252'];
const POLISH = /[ąćęłńóśźżĄĆĘŁŃÓŚŹŻ]/g;
/** Letters whose two bytes in UTF-8 spell nothing Polish in any of those code pages. */
const LATIN_IN_UTF8 = /[À-ÿąćęłńśźżĄĆĘŁŃŚŹŻ]/;
const SAMPLE_BYTES = 2 ** 18;

/** The text of a file in any common encoding, composed (NFC), with `\n` ending its lines. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a file with Ctrl-Z
  const text = iconv.decode(buffer, encodingOf(buffer)).replace(/[\ufeff\x1a]/g, '');
  if (text.includes('\0') || text.startsWith('%PDF-')) {
    throw new TableError({
      pl: 'To nie jest plik tekstowy ani XLSX. Zapisz dane jako CSV lub XLSX.',
      en: 'This is neither a text file nor XLSX. Save the data as CSV or XLSX.',
    });
  }
  return text.replace(/\r+\n|\r/g, '\n').normalize('NFC');
}

function encodingOf(buffer: Buffer): string {
  const mark = buffer.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf-32';
  // Without a mark, UTF-16 shows itself by the zero byte in most of its Latin letters.
  const head = buffer.subarray(0, 200);
  if (/^(fffe|feff)/.test(mark) || head.filter((byte) => byte === 0).length > head.length / 5) return 'utf-16';
  if (isUtf8(buffer)) return 'utf-8';

  const start = Math.max(0, buffer.findIndex((byte) => byte > 0x7f) - 1);
  const sample = buffer.subarray(start, start + SAMPLE_BYTES);
  if (mark.startsWith('efbbbf') || LATIN_IN_UTF8.test(sample.toString())) throw mixedEncodings(buffer.toString());
  const scores = CODE_PAGES.map((codePage) => plausibility(iconv.decode(sample, codePage)));
  return CODE_PAGES[scores.indexOf(Math.max(...scores))] ?? 'windows-1250';
}

/** General detectors confuse these code pages on short files. Knowing that the text is Polish tells them apart. */
function plausibility(text: string): number {
  const familiar = count(text, POLISH) + count(text, /[äöüßéáÄÖÜÉ„”–€§\u00a0]/g);
  const stray = count(text, /[^\p{L}\p{ASCII}„”–€§\u00a0]/gu);
  const capitalsInsideWords = count(text, /\p{Ll}(?!\p{ASCII})\p{Lu}/gu);
  return familiar - stray - capitalsInsideWords;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function mixedEncodings(asUtf8: string): TableError {
  const line = asUtf8.slice(0, asUtf8.indexOf('\ufffd')).split('\n').length;
  return errorAt(
    { line },
    {
      pl: 'plik jest w UTF-8, ale ten wiersz ma inne kodowanie lub jest ucięty. Zapisz cały plik jako UTF-8.',
      en: 'the file is UTF-8, but this line is in another encoding or is cut short. Save the whole file as UTF-8.',
    },
  );
}
