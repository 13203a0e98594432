import { type Fault, Problem, parseInput, problem } from '@portal/platform';
import type { Language } from '@portal/rules';
import { findHeader, readTable, TableError } from '@portal/tables';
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

/** A program that takes a NIP for a number writes `8567346215.0`. */
const withoutDecimals = (text: string): string => text.replace(/^(\d+)[.,]0+$/, '$1');

async function recordsIn(
  bytes: Uint8Array,
): Promise<{ line: number; values: Record<keyof typeof headings, string> }[]> {
  const rows = await readTable(bytes);
  const attempt = (column: 'identifier' | 'pesel' | 'nip') => async () => findHeader(rows, headings, [column]).records;
  // Any one of the three columns will do. The last attempt's error names the usual one.
  return attempt('pesel')().catch(attempt('nip')).catch(attempt('identifier'));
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
    const { givenName, surname } = values;
    const [identifier, pesel, nip] = [values.identifier, values.pesel, values.nip].map(withoutDecimals);
    // A spreadsheet drops the zeros that start a PESEL.
    const typed = {
      identifier: identifier || (pesel ? pesel.padStart(11, '0') : nip),
      givenName: givenName || undefined,
      surname: surname || undefined,
    };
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
