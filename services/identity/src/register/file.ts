import { Problem, parseInput } from '@portal/platform';
import type { Capacity, Language, Localised } from '@portal/rules';
import {
  digitsIn,
  errorAt,
  findHeader,
  fold,
  identifierIn,
  peselIn,
  quoted,
  readTable,
  roundingIn,
  type TableRecord,
} from '@portal/tables';
import { type Entry, entryOf, entrySchema } from './register.ts';

const headings = {
  pesel: ['PESEL'],
  nip: ['NIP'],
  givenName: ['Imię', 'Given name', 'Pierwsze imię', 'First name', 'Imiona'],
  surname: ['Nazwisko', 'Surname', 'Last name'],
  name: ['Nazwa', 'Name', 'Nazwa podmiotu'],
  address: ['Adres', 'Address'],
  capacities: ['Role', 'Capacities', 'Rola', 'Capacity'],
  representatives: ['Reprezentanci', 'Representatives'],
};
type Column = keyof typeof headings;

const capacityWords: Record<string, Capacity> = {
  podatnik: 'taxpayer',
  platnik: 'payer',
  inkasent: 'collector',
};

const conjunctions = ['', 'i', 'oraz', 'and'];

function claimsOf({ pesel, nip, givenName, surname, name, address, ...lists }: Record<Column, string>): object {
  const capacities = fold(lists.capacities)
    .split(/[^a-z]+/)
    .filter((word) => !conjunctions.includes(word));
  const shared = {
    nip: digitsIn(nip) || undefined,
    address: address || undefined,
    capacities: [...new Set(capacities.map((word) => capacityWords[word] ?? word))],
  };
  if (givenName || surname || pesel)
    return { ...shared, kind: 'person', givenName, surname, pesel: peselIn(pesel) || undefined };
  const representatives = digitsIn(lists.representatives)
    .split(/[,;|\n]|(?<=\d{10})\s+/)
    .map((typed) => typed.trim());
  return { ...shared, kind: 'entity', name, representatives: representatives.filter(Boolean).map(identifierIn) };
}

function faultsIn(record: TableRecord<Column>, error: unknown, language: Language): Localised[] {
  if (!(error instanceof Problem)) throw error;
  return (error.details.errors ?? []).map(({ field = '', message }) => {
    const column = field.split('.')[0] as Column;
    const cell = record.values[column];
    const why = roundingIn(cell) ?? message;
    const text = `${headings[column][language === 'pl' ? 0 : 1] ?? headings[column][0]} ${quoted(cell)}: ${typeof why === 'string' ? why : why[language]}`;
    return errorAt(record, { pl: text, en: text }).localised;
  });
}

/** Reads a whole register file. It is fit to import only if there are no faults. */
export async function readRegisterFile(
  bytes: Uint8Array,
  language: Language,
): Promise<{ entries: Entry[]; faults: string[] }> {
  const entries: Entry[] = [];
  const faults: Localised[] = [];
  const lineOf = new Map<string, number>();
  const { records, columns, ...header } = findHeader(await readTable(bytes), headings, ['capacities']);
  if (columns.pesel === undefined && columns.nip === undefined) {
    throw errorAt(header, {
      pl: 'w nagłówku brakuje kolumny PESEL albo NIP.',
      en: 'the header lacks a PESEL or a NIP column.',
    });
  }

  for (const record of records) {
    try {
      const entry = entryOf(parseInput(entrySchema, claimsOf(record.values), language));
      for (const number of [entry.pesel ?? [], entry.nip ?? []].flat()) {
        const first = lineOf.get(number);
        if (first)
          faults.push(
            errorAt(record, {
              pl: `${number} jest już w wierszu ${first}.`,
              en: `${number} is on line ${first} already.`,
            }).localised,
          );
        else lineOf.set(number, record.line);
      }
      entries.push(entry);
    } catch (error) {
      faults.push(...faultsIn(record, error, language));
    }
  }
  return { entries, faults: faults.map((fault) => fault[language]) };
}
