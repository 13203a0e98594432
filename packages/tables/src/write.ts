import type { Language } from '@portal/rules';
import { stringify } from 'csv-stringify/sync';

/** A number is written with two decimal places. */
export type Cell = string | number;

/** CSV as a spreadsheet in that language opens it. Text that it would run as a formula gets an apostrophe first. */
export function writeCsv(rows: readonly Cell[][], language: Language): Buffer {
  const [delimiter, decimalMark] = language === 'pl' ? [';', ','] : [',', '.'];
  // The library's own guard would also turn a negative amount into text.
  const written = (cell: Cell): string =>
    typeof cell === 'number'
      ? cell.toFixed(2).replace('.', decimalMark)
      : cell.replace(/(^|[;,\t\n\r])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  const cells = rows.map((row) => row.map(written));
  return Buffer.from(stringify(cells, { delimiter, bom: true, record_delimiter: 'windows', quoted_match: /[\r\n]/ }));
}
