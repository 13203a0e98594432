import { bases, conditions, type Localised, parseDay, parseTaxIdentifier } from '@portal/rules';
import { z } from 'zod';

/** Parses text into a type that cannot be wrong, or fails with a message in both languages. */
export function parsed<T>(parse: (typed: string) => T | undefined, message: Localised) {
  return z
    .string()
    .max(500)
    .transform((typed, context) => {
      const value = parse(typed);
      if (value === undefined) context.addIssue({ code: 'custom', message: message.en, params: message });
      return value ?? z.NEVER;
    });
}

// Fields of requests.

/** PostgreSQL cannot hold NUL or half a surrogate pair, and XML no control character. */
export const text = (max: number) =>
  z
    .string()
    .trim()
    .min(1)
    .max(max)
    .refine((value) => !/[^\P{Cc}\t\n\r]|\p{Cs}/u.test(value), {
      params: { pl: 'Usuń znaki sterujące.', en: 'Remove the control characters.' },
    });

export const line = (max: number) => text(max).overwrite((value) => value.replace(/\s+/g, ' '));

export const day = parsed((typed) => parseDay(typed.trim()), {
  pl: 'Podaj istniejącą datę w postaci RRRR-MM-DD.',
  en: 'Give a real date as YYYY-MM-DD.',
}).meta({ format: 'date' });

export const taxIdentifier = parsed((typed) => parseTaxIdentifier(typed)?.value as string | undefined, {
  pl: 'Podaj NIP (10 cyfr) albo PESEL (11 cyfr) z poprawną cyfrą kontrolną.',
  en: 'Give a NIP (10 digits) or a PESEL (11 digits) with a correct check digit.',
}).meta({ description: 'A NIP or a PESEL. Spaces, dashes and a leading PL are fine.', examples: ['PL 856-734-62-15'] });

export const id = z.guid();
export const accountId = z.string().regex(/^(person|entity)-[0-9a-f-]{36}$/);
export const matterCode = z.string().regex(/^[a-z0-9-]{1,40}$/);

export const byId = z.object({ id });
export const byAccount = z.object({ accountId });

// Fields of replies, which take what the database gives.

export const instantOut = z
  .date()
  .transform((date) => date.toISOString())
  .pipe(z.iso.datetime());

export const dayOut = z.iso.date();

export const oneOf = <const Values extends readonly string[]>(values: Values) => z.string().pipe(z.enum(values));

export const localisedOut = z.object({ pl: z.string(), en: z.string() }).meta({ id: 'Localised' });

export const namedOut = z.object({ id: z.string(), name: z.string() }).meta({ id: 'Named' });

export const basisOut = oneOf(bases);

export const decisionOut = z
  .object({ allowed: z.boolean(), basis: basisOut, missing: z.array(oneOf(conditions)).readonly() })
  .meta({ id: 'Decision' });
