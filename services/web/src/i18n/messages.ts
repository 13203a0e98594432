import type { Language } from '@portal/rules';

type Wording = string | ((...values: never[]) => string);

/** Each message in every language, side by side. Messages may be grouped, as by the values of a state. */
export interface Messages {
  [name: string]: Record<Language, Wording> | Messages;
}

export type Translated<M> = { [Name in keyof M]: M[Name] extends Record<Language, infer W> ? W : Translated<M[Name]> };

export const defineMessages = <M extends Messages>(messages: M): M => messages;

export function translate<M extends Messages>(messages: M, language: Language): Translated<M> {
  const entries = Object.entries(messages).map(([name, entry]) => [
    name,
    language in entry ? entry[language] : translate(entry as Messages, language),
  ]);
  return Object.fromEntries(entries);
}

const polishForms = new Intl.PluralRules('pl');

/** `pluralPl(22, 'konto', 'konta', 'kont')` is `22 konta`. */
export function pluralPl(count: number, one: string, few: string, many: string): string {
  const form = polishForms.select(count);
  return `${count.toLocaleString('pl')}\u00a0${form === 'one' ? one : form === 'few' ? few : many}`;
}

export function pluralEn(count: number, one: string, other = `${one}s`): string {
  return `${count.toLocaleString('en')}\u00a0${count === 1 ? one : other}`;
}
