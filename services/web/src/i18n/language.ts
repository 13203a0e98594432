import type { Language } from '@portal/rules';
import { useMemo } from 'react';
import { keptStore, useStore } from '../store.ts';
import { type Formats, formatsFor } from './formats.ts';
import { type Messages, type Translated, translate } from './messages.ts';

/** Null until the visitor chooses, or signs in with a profile that has a language. */
export const chosenLanguage = keptStore<Language>('language');

export const currentLanguage = (): Language => (chosenLanguage.get() === 'en' ? 'en' : 'pl');

export function useLanguage(): Language {
  useStore(chosenLanguage);
  return currentLanguage();
}

export function useMessages<M extends Messages>(messages: M): Translated<M> {
  const language = useLanguage();
  return useMemo(() => translate(messages, language), [messages, language]);
}

const formats = { pl: formatsFor('pl'), en: formatsFor('en') };

export const useFormats = (): Formats => formats[useLanguage()];
