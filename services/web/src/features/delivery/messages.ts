import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  title: { pl: 'Doręczanie pism', en: 'Delivery of letters' },
  lead: {
    pl: 'Pisma urzędu idą pocztą, chyba że zgodzisz się odbierać je w portalu.',
    en: 'Letters from the tax office go by post, unless you consent to collect them in the portal.',
  },
  own: { pl: 'Twoje pisma', en: 'Your own letters' },
  given: { pl: (day: string) => `Zgoda obowiązuje od ${day}`, en: (day: string) => `You have consented since ${day}` },
  notGiven: { pl: 'Twoje pisma idą pocztą', en: 'Your letters go by post' },
  meaning: {
    notice: {
      pl: 'Gdy czeka pismo, wysyłamy e-mail, a po 7 dniach drugi.',
      en: 'We e-mail you when a letter waits, and again after 7 days.',
    },
    deemed: {
      pl: 'Jeśli go nie odbierzesz, po 14 dniach uważa się je za doręczone i zaczynają biec terminy.',
      en: 'If you do not collect it, it counts as delivered after 14 days, and terms start to run.',
    },
    listed: {
      pl: 'Pisma w sprawach spoza katalogu portalu zawsze idą pocztą.',
      en: "Letters in matters outside the portal's catalogue always go by post.",
    },
  },
  consent: { pl: 'Zgadzam się na doręczanie przez portal', en: 'I consent to delivery through the portal' },
  withdraw: { pl: 'Wycofaj zgodę', en: 'Withdraw consent' },
  withdrawQuestion: { pl: 'Wycofać zgodę na doręczanie?', en: 'Withdraw consent to delivery?' },
  withdrawEffect: {
    pl: 'Nowe pisma nie trafią już do Ciebie przez portal. Te, które już czekają, nadal trzeba odebrać tutaj.',
    en: 'New letters will no longer reach you through the portal. Any that already wait must still be collected here.',
  },
  shutOut: { pl: 'Twoje pisma idą teraz pocztą', en: 'Your letters go by post for now' },
  shutOutWhy: {
    pl: 'Twój pełnomocnik odbiera pisma w portalu. Dopóki tak jest, przepisy nie pozwalają doręczać tu pism Tobie, także w innych sprawach i mimo Twojej zgody.',
    en: 'An attorney of yours collects letters in the portal. While they do, the regulation does not let letters be delivered to you here, even in other cases and even with your consent.',
  },
  asAttorney: { pl: 'Jako pełnomocnik', en: 'As an attorney' },
  attorneyLead: {
    pl: 'Pełnomocnik wyraża zgodę osobno w każdej sprawie.',
    en: 'An attorney consents in each case separately.',
  },
  noneAsAttorney: { pl: 'Nie masz zgody w żadnej sprawie.', en: 'You have not consented in any case.' },
  add: { pl: 'Wyraź zgodę w sprawie', en: 'Consent in a case' },
  case: { pl: 'Sprawa', en: 'Case' },
  party: { pl: 'Strona', en: 'Party' },
  since: { pl: 'Od', en: 'Since' },
  actions: { pl: 'Czynności', en: 'Actions' },
  verifying: { pl: 'Zapisujemy Twoją zgodę', en: 'We are recording your consent' },
  waiting: {
    pl: (reference: string) => `Zgoda w sprawie ${reference} czeka na pełnomocnictwo`,
    en: (reference: string) => `Your consent in case ${reference} waits for the power`,
  },
  waitingUntil: {
    pl: (day: string) => `Zadziała, jeśli urząd zarejestruje je do ${day}.`,
    en: (day: string) => `It takes effect if the tax office records the power by ${day}.`,
  },
  details: { pl: 'Szczegóły i wycofanie', en: 'See or withdraw it' },
  attorneyFormLead: {
    pl: 'Możesz to zrobić, zanim urząd zarejestruje pełnomocnictwo. Dane strony porównamy z rejestrem.',
    en: "You can do this before the tax office records your power. We check the party's details against the register.",
  },
  caseReference: { pl: 'Sygnatura sprawy', en: 'Case reference' },
  partyKind: { pl: 'Kogo reprezentujesz?', en: 'Whom do you represent?' },
  person: { pl: 'Osobę fizyczną', en: 'A person' },
  entity: { pl: 'Firmę lub inny podmiot', en: 'A company or other entity' },
  givenName: { pl: 'Pierwsze imię strony', en: "The party's first given name" },
  surname: { pl: 'Nazwisko strony', en: "The party's surname" },
  personNumber: { pl: 'NIP albo PESEL strony', en: "The party's NIP or PESEL" },
  entityNumber: { pl: 'NIP strony', en: "The party's NIP" },
  shutsOut: {
    pl: 'Dopóki odbierasz pisma tej osoby w portalu, ona sama nie dostanie tu żadnego.',
    en: "While you collect this person's letters in the portal, they get none here themselves.",
  },
  notMatched: {
    pl: 'Te dane nie pasują do rejestru albo do sprawy. Sprawdź sygnaturę, numer i pisownię, także polskie litery.',
    en: 'These details do not match the register or the case. Check the reference, the number and the spelling, diacritics included.',
  },
});
