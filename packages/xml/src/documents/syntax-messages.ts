import type { Localised } from '@portal/rules';
import { shortened } from './finding.ts';

/** A pattern for one of libxml2's English messages, and what to tell a person instead. */
export type Translation = [pattern: RegExp, say: (...captured: string[]) => Localised];

export function translate(message: string, translations: Translation[]): Localised | undefined {
  for (const [pattern, say] of translations) {
    const match = pattern.exec(message);
    if (match) return say(...match.slice(1));
  }
  return undefined;
}

const translations: Translation[] = [
  [
    /declaration allowed only at the start/,
    () => ({
      pl: 'Przed „<?xml” nie może być niczego, nawet pustego wiersza ani spacji. Usuń to, co je poprzedza.',
      en: 'Nothing may come before "<?xml", not even a blank line or a space. Remove what comes before it.',
    }),
  ],
  [
    /expecting version/,
    () => ({
      pl: 'W pierwszym wierszu brakuje wersji: powinien zaczynać się od <?xml version="1.0".',
      en: 'The first line has no version: it should start with <?xml version="1.0".',
    }),
  ],
  [
    /tag mismatch: (\S+) line (\d+) and (\S+)/,
    (open, line, close) => ({
      pl: `Element ${open}, otwarty w wierszu ${line}, nie został zamknięty przed </${close}>.`,
      en: `The element ${open}, opened in line ${line}, is not closed before </${close}>.`,
    }),
  ],
  [
    /Premature end of data|Couldn't find end of Start Tag/,
    () => ({
      pl: 'Plik lub znacznik urywa się w tym miejscu. Wyeksportuj plik ponownie.',
      en: 'The file, or a tag, breaks off here. Export the file again.',
    }),
  ],
  [
    /EntityRef|Entity '.*' not defined/,
    () => ({
      pl: 'Znak & trzeba w XML zapisać jako &amp; (na przykład w nazwie firmy).',
      en: "In XML the character & must be written as &amp; (in a company's name, for example).",
    }),
  ],
  [
    /invalid Char value|invalid xmlChar|Char 0x\w+ out of allowed range/,
    () => ({
      pl: 'Wiersz zawiera niewidoczny znak sterujący, niedozwolony w XML. Wpisz tę wartość od nowa.',
      en: 'The line holds an invisible control character that XML does not allow. Type the value again.',
    }),
  ],
  [
    /Namespace prefix (\S+) .*not defined/,
    (prefix) => ({
      pl: `Przedrostek „${prefix}” nie został zadeklarowany: brakuje atrybutu xmlns:${prefix}.`,
      en: `The prefix "${prefix}" is not declared: the attribute xmlns:${prefix} is missing.`,
    }),
  ],
  [
    /Extra content at the end/,
    () => ({
      pl: 'Po końcu dokumentu jest jeszcze jakaś treść. Plik może zawierać tylko jeden dokument.',
      en: 'There is more after the end of the document. A file may hold one document only.',
    }),
  ],
];

export function explainSyntaxError(message: string): Localised {
  const detail = shortened(message.trim(), 160);
  return (
    translate(message, translations) ?? {
      pl: `Plik nie jest poprawnym dokumentem XML (${detail}).`,
      en: `The file is not well-formed XML (${detail}).`,
    }
  );
}
