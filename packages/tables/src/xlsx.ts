import { unzipSync } from 'fflate';
import { type Row, TableError } from './table.ts';

const MAX_UNPACKED_BYTES = 256 * 2 ** 20;

/** Numbers come out with a decimal point, and dates as `YYYY-MM-DD`. */
export async function readXlsx(bytes: Uint8Array): Promise<Row[]> {
  const { default: readWorkbook } = await import('read-excel-file/node');
  try {
    checkUnpackedSize(bytes);
    const sheets = (await readWorkbook(Buffer.from(bytes))).filter(({ data }) => data.length > 0);
    return sheets.flatMap(({ sheet, data }) =>
      data.map((cells, index) => ({ line: index + 1, ...(sheets.length > 1 && { sheet }), cells: cells.map(asText) })),
    );
  } catch (error) {
    if (error instanceof TableError) throw error;
    throw new TableError({
      pl: 'Plik jest uszkodzony albo nie jest skoroszytem XLSX. Zapisz go ponownie jako XLSX lub CSV.',
      en: 'The file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.',
    });
  }
}

function checkUnpackedSize(bytes: Uint8Array): void {
  let size = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      size += originalSize;
      return false;
    },
  });
  if (size > MAX_UNPACKED_BYTES) {
    const limit = `${MAX_UNPACKED_BYTES / 2 ** 20} MB`;
    throw new TableError({
      pl: `Skoroszyt po rozpakowaniu przekracza ${limit}. Podziel go albo zapisz jako CSV.`,
      en: `The workbook unpacks to more than ${limit}. Split it, or save it as CSV.`,
    });
  }
}

function asText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '#####' : value.toISOString().slice(0, 10);
  // A spreadsheet shows 15 digits; beyond them lies only the noise of binary fractions.
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  return String(value ?? '').normalize('NFC');
}
