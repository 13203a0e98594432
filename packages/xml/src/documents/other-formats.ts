import type { Localised } from '@portal/rules';
import { asBuffer } from './finding.ts';

const binaryFormats: [start: RegExp, what: Localised][] = [
  [/^%PDF-/, { pl: 'dokument PDF', en: 'a PDF document' }],
  [/^PK.*(xl\/|opendocument\.spreadsheet)/s, { pl: 'arkusz kalkulacyjny', en: 'a spreadsheet' }],
  [/^PK.*(word\/|opendocument\.text)/s, { pl: 'dokument tekstowy', en: 'a word-processor document' }],
  [/^PK[^ -~]/, { pl: 'archiwum ZIP (rozpakuj je)', en: 'a ZIP archive (unpack it)' }],
  [/^(.\x8b|Rar!|7z\xbc\xaf)/s, { pl: 'archiwum (rozpakuj je)', en: 'an archive (unpack it)' }],
  [/^\xd0\xcf.\xe0/s, { pl: 'arkusz lub dokument pakietu Office', en: 'an Office spreadsheet or document' }],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, { pl: 'obraz', en: 'a picture' }],
  [/^0[\x80-\x84]/, { pl: 'podpis CAdES lub certyfikat', en: 'a CAdES signature or a certificate' }],
];

const textFormats: [start: RegExp, what: Localised][] = [
  [/^<(!doctype html|html)/i, { pl: 'stronę WWW', en: 'a web page' }],
  [/^[{[]/, { pl: 'dane JSON', en: 'JSON data' }],
  [/^[^<\n]*[;,\t]/, { pl: 'arkusz zapisany jako CSV', en: 'a spreadsheet saved as CSV' }],
  [/^[^<]/, { pl: 'zwykły tekst lub dane w innym formacie', en: 'plain text, or data in another format' }],
];

/** Says what a file seems to be, if it is plainly not XML. */
export function describeOtherFormat(input: Uint8Array): Localised | undefined {
  const bytes = asBuffer(input);
  if (bytes.toString('latin1', 0, 5) === '<?xml') return undefined;
  const head = bytes.toString('latin1', 0, 4096);
  const text = head
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '')
    .replaceAll('\0', '')
    .trimStart();
  if (text === '' && bytes.length <= 4096) return { pl: 'Plik jest pusty.', en: 'The file is empty.' };

  // A ZIP lists what it holds at its end.
  const ends = head + bytes.subarray(-4096).toString('latin1');
  const format = binaryFormats.find(([start]) => start.test(ends)) ?? textFormats.find(([start]) => start.test(text));
  return (
    format && {
      pl: `To nie jest plik XML: wygląda na ${format[1].pl}. Wybierz plik XML zapisany przez program.`,
      en: `This is not an XML file: it seems to be ${format[1].en}. Choose the XML file that your program saved.`,
    }
  );
}
