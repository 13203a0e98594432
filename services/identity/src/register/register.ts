import { line, parsed, taxIdentifier } from '@portal/platform';
import { capacities, parseNip, parsePesel } from '@portal/rules';
import { z } from 'zod';

const pesel = parsed((typed) => parsePesel(typed) as string | undefined, {
  pl: 'PESEL ma 11 cyfr i poprawną cyfrę kontrolną.',
  en: 'A PESEL has 11 digits and a correct check digit.',
});
const nip = parsed((typed) => parseNip(typed) as string | undefined, {
  pl: 'NIP ma 10 cyfr i poprawną cyfrę kontrolną.',
  en: 'A NIP has 10 digits and a correct check digit.',
});
const shared = { address: line(300).nullish(), capacities: z.array(z.enum(capacities)).max(3) };

/** An entry as the sandbox, an imported file and the HTTP register all give it. */
export const entrySchema = z.discriminatedUnion('kind', [
  z
    .object({
      kind: z.literal('person'),
      givenName: line(100),
      surname: line(100),
      pesel: pesel.nullish(),
      nip: nip.nullish(),
      ...shared,
    })
    .refine((person) => person.pesel || person.nip, {
      path: ['pesel'],
      params: { pl: 'Podaj PESEL albo NIP.', en: 'Give a PESEL or a NIP.' },
    }),
  z.object({
    kind: z.literal('entity'),
    name: line(300),
    nip,
    representatives: z.array(taxIdentifier).max(100).default([]),
    ...shared,
  }),
]);

/** A person has a given name and a surname; an entity has neither. */
export interface Entry {
  pesel: string | null;
  nip: string | null;
  name: string;
  givenName: string | null;
  surname: string | null;
  address: string | null;
  capacities: string[];
  /** By NIP or PESEL. */
  representatives: string[];
}

export function entryOf(given: z.output<typeof entrySchema>): Entry {
  const common = {
    nip: given.nip ?? null,
    address: given.address ?? null,
    capacities: [...new Set(given.capacities)].sort(),
  };
  if (given.kind === 'entity') {
    return {
      ...common,
      pesel: null,
      name: given.name,
      givenName: null,
      surname: null,
      representatives: given.representatives,
    };
  }
  const { givenName, surname } = given;
  return {
    ...common,
    pesel: given.pesel ?? null,
    name: `${givenName} ${surname}`,
    givenName,
    surname,
    representatives: [],
  };
}

/** CRP KEP, or whatever stands in for it. */
export interface Register {
  /** By NIP or PESEL. Throws while the register cannot answer. */
  find(identifier: string): Promise<Entry | undefined>;
}

export function byEitherNumber({ pesel, nip }: Pick<Entry, 'pesel' | 'nip'>): {
  OR: ({ pesel: string } | { nip: string })[];
} {
  return { OR: [...(pesel ? [{ pesel }] : []), ...(nip ? [{ nip }] : [])] };
}
