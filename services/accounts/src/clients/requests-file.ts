import { type Fault, Problem, parseInput, problem } from '@portal/platform';
import type { Language } from '@portal/rules';
import {
  digitsIn,
  findHeader,
  hasColumn,
  identifierIn,
  peselIn,
  readTable,
  roundingIn,
  TableError,
  type TableRecord,
} from '@portal/tables';
import type { z } from 'zod';
import { holderClaim } from '../procedures/claims.ts';

const headings = {
  identifier: ['NIP lub PESEL', 'NIP or PESEL', 'NIP/PESEL', 'Identyfikator', 'Identifier'],
  pesel: ['PESEL'],
  nip: ['NIP'],
  givenName: ['Imię', 'Given name', 'Pierwsze imię', 'First name'],
  surname: ['Nazwisko', 'Surname', 'Last name'],
};

const maxRows = 1000;

type Row = { line: number; claim: z.output<typeof holderClaim> };

type Column = keyof typeof headings;

async function recordsIn(bytes: Uint8Array): Promise<TableRecord<Column>[]> {
  const rows = await readTable(bytes);
  // Any one of the three columns will do. With none, the error names the usual one.
  const column = (['pesel', 'nip'] as const).find((key) => hasColumn(rows, headings[key])) ?? 'identifier';
  return findHeader(rows, headings, [column]).records;
}

/** A row with no surname is an entity's, and so its number is no PESEL that lost a zero. */
function numberIn({ identifier, pesel, nip, surname }: Record<Column, string>): string {
  return (surname ? identifierIn : digitsIn)(identifier) || peselIn(pesel) || digitsIn(nip);
}

/** Every row of a CSV or XLSX list of clients, or a problem that names each line at fault. */
export async function readRequests(bytes: Uint8Array, language: Language): Promise<Row[]> {
  const records = await recordsIn(bytes).catch((error: unknown) => {
    if (!(error instanceof TableError)) throw error;
    throw problem('invalid-input', { errors: [{ field: 'file', line: error.line, message: error.localised }] });
  });
  if (records.length > maxRows) {
    throw problem('too-large', {
      detail: { pl: `Lista może mieć do ${maxRows} wierszy.`, en: `A list may have ${maxRows} rows.` },
    });
  }

  const rows: Row[] = [];
  const errors: Fault[] = [];
  for (const { line, values } of records) {
    const identifier = numberIn(values);
    const rounding = roundingIn(identifier);
    if (rounding) {
      errors.push({ field: 'identifier', line, message: rounding });
      continue;
    }
    const typed = { identifier, givenName: values.givenName || undefined, surname: values.surname || undefined };
    try {
      rows.push({ line, claim: parseInput(holderClaim, typed, language) });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      errors.push(...(error.details.errors ?? []).map((fault) => ({ ...fault, line })));
    }
  }
  if (errors.length > 0) throw problem('invalid-input', { errors: errors.slice(0, 100) });
  return rows;
}
