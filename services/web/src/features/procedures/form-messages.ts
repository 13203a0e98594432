import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  requests: { pl: 'Wnioski o dostęp', en: 'Access requests' },
  request: { pl: 'Poproś o dostęp do konta', en: 'Ask for access to an account' },
  requestLead: {
    pl: 'Sprawdzimy dane w rejestrze i zapytamy o zgodę osobę, która zarządza kontem.',
    en: 'We check the details in the register, and ask whoever manages the account to agree.',
  },
  whose: { pl: 'Czyje to konto?', en: 'Whose account is it?' },
  holders: {
    person: { pl: 'Osoby fizycznej', en: "A person's" },
    entity: { pl: 'Spółki lub innego podmiotu', en: "A company's or another entity's" },
  },
  givenName: { pl: 'Pierwsze imię', en: 'First given name' },
  surname: { pl: 'Nazwisko', en: 'Surname' },
  surnameHint: { pl: 'Z polskimi znakami, tak jak w dowodzie.', en: 'With its diacritics, as on an identity card.' },
  identifier: { pl: 'PESEL lub NIP', en: 'PESEL or NIP' },
  required: { pl: 'To pole jest wymagane.', en: 'This field is required.' },
  badIdentifier: {
    pl: 'Sprawdź numer. PESEL ma 11 cyfr, NIP 10, a ostatnia cyfra musi pasować do pozostałych.',
    en: 'Check the number. A PESEL has 11 digits and a NIP 10, and the last must fit the others.',
  },
  badNip: {
    pl: 'Sprawdź numer. NIP ma 10 cyfr, a ostatnia musi pasować do pozostałych.',
    en: 'Check the number. A NIP has 10 digits, and the last must fit the others.',
  },
  viewOnly: {
    pl: 'Dostęp daje wgląd w konto. Do składania deklaracji potrzebne jest jeszcze pełnomocnictwo.',
    en: 'Access gives a view of the account. Filing also needs a signing power.',
  },
  sendRequest: { pl: 'Wyślij wniosek', en: 'Send the request' },
  share: { pl: 'Udostępnij konto', en: 'Share the account' },
  shareLead: {
    pl: 'Wskazana osoba zobaczy dokumenty i rozliczenia na tym koncie. Nie przekaże dostępu dalej.',
    en: "The person you name will see this account's documents and balance. They cannot pass access on.",
  },
  account: { pl: 'Konto', en: 'Account' },
  withWhom: { pl: 'Komu', en: 'With' },
  lastDay: { pl: 'Ostatni dzień dostępu', en: 'Last day of access' },
  lastDayHint: {
    pl: 'Bez daty dostęp trwa, dopóki go nie odbierzesz.',
    en: 'With no date, access lasts until you revoke it.',
  },
  pastDay: { pl: 'Ten dzień już minął.', en: 'That day has passed.' },
  untilRevoked: { pl: 'do odwołania', en: 'until revoked' },
});
