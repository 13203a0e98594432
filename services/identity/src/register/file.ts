import { Problem, parseInput } from '@portal/platform';
import { type Capacity, type Language, type Localised, parseTaxIdentifier } from '@portal/rules';
import { errorAt, findHeader, fold, quoted, readTable, type TableRecord } from '@portal/tables';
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

/** A number that a program wrote as `5260250274.0` or `5.260250274E+09`, unless that lost any of its digits. */
function asDigits(cell: string): string {
  const [, first, rest = '', exponent] = /^(\d)[.,](\d+)E\+(\d+)$/i.exec(cell) ?? [];
  return first && rest.length === Number(exponent) ? first + rest : cell.replace(/^(\d+)[.,]0+$/, '$1');
}

/** A spreadsheet takes a PESEL for a number, and drops the zeros that start it for those born from 2000 to 2009. */
const withLeadingZeros = (pesel: string) => (/^\d{8,10}$/.test(pesel) ? pesel.padStart(11, '0') : pesel);

/** Ten digits may be a NIP, so zeros are put back only where the number is no good without them. */
const representativeIn = (typed: string) => (parseTaxIdentifier(typed) ? typed : withLeadingZeros(typed));

const conjunctions = ['', 'i', 'oraz', 'and'];

function claimsOf({ pesel, nip, givenName, surname, name, address, ...lists }: Record<Column, string>): object {
  const capacities = fold(lists.capacities)
    .split(/[^a-z]+/)
    .filter((word) => !conjunctions.includes(word));
  const shared = {
    nip: asDigits(nip) || undefined,
    address: address || undefined,
    capacities: [...new Set(capacities.map((word) => capacityWords[word] ?? word))],
  };
  if (givenName || surname || pesel)
    return { ...shared, kind: 'person', givenName, surname, pesel: withLeadingZeros(asDigits(pesel)) || undefined };
  const representatives = asDigits(lists.representatives)
    .split(/[,;|\n]|(?<=\d{10})\s+/)
    .map((typed) => typed.trim());
  return { ...shared, kind: 'entity', name, representatives: representatives.filter(Boolean).map(representativeIn) };
}

function faultsIn(record: TableRecord<Column>, error: unknown, language: Language): Localised[] {
  if (!(error instanceof Problem)) throw error;
  return (error.details.errors ?? []).map(({ field = '', message }) => {
    const column = field.split('.')[0] as Column;
    const cell = record.values[column];
    const roundedOff = /^\d[.,]\d+E\+\d+$/i.test(cell) && {
      pl: 'Arkusz zaokrąglił ten numer. Sformatuj kolumnę jako tekst i wpisz go ponownie.',
      en: 'The spreadsheet has rounded this number. Format the column as text and enter it again.',
    };
    const why = roundedOff || message;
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
