import { CsvError, type Options, parse } from 'csv-parse/sync';
import { errorAt, type Row } from './table.ts';

const SEPARATORS = [';', '\t', ',', '|'];
const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 2 ** 17;

export function readCsv(text: string): Row[] {
  const declared = /^"?sep=(.)"?[;,\t ]*$/im.exec(text.slice(0, text.indexOf('\n')))?.[1];
  const body = declared ? text.slice(text.indexOf('\n')) : text;
  const sample = body.split('\n', SAMPLE_LINES).join('\n').slice(0, SAMPLE_CHARACTERS);
  const separator = declared ?? guessSeparator(sample);
  // The parser is several times slower on rows whose width is not the first row's, and that is often a title.
  // So an empty row of the usual width goes first, as line 0.
  const usualWidth = parseSample(sample, separator).at(SAMPLE_LINES / -2)?.length ?? 1;
  const rows: Row[] = [];
  let line = 0;
  const add = (cells: string[]): null => {
    rows.push({ line, cells: cells.map(unguarded) });
    line += cells.reduce((lines, cell) => lines + cell.split('\n').length - 1, 1);
    return null;
  };
  try {
    parse(`${separator.repeat(usualWidth - 1)}\n${body}`, { ...dialect(separator), on_record: add });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw errorAt(
      { line },
      { pl: 'cudzysłów nie został zamknięty.', en: 'a quotation mark is opened and never closed.' },
    );
  }
  return rows.slice(1);
}

function parseSample(sample: string, separator: string): string[][] {
  return parse(sample, { ...dialect(separator), skip_records_with_error: true });
}

function dialect(delimiter: string): Options {
  return { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim: true };
}

/** The right separator splits some line into many headings, and many other lines into as many cells. */
function guessSeparator(sample: string): string {
  const scores = SEPARATORS.map((separator) => {
    const split = parseSample(sample, separator).filter((cells) => cells.length > 1);
    const headings = (cells: string[]): number => cells.filter((cell) => /^\D+$/.test(cell)).length;
    const alike = (cells: string[]): number => split.filter(({ length }) => length === cells.length).length;
    return Math.max(0, ...split.map((cells) => (headings(cells) + 1) * alike(cells)));
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ';';
}

/** Banks write `="0123"` or `'0123` to stop a spreadsheet from taking digits for a number. */
function unguarded(cell: string): string {
  return cell.trim().replace(/^="(.*)"$|^'((?:PL)?[\d ]+)'?$/, '$1$2');
}
