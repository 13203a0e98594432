import { defineMessages, pluralEn, pluralPl } from '../../i18n/messages.ts';

export const messages = defineMessages({
  sandbox: { pl: 'Piaskownica', en: 'Sandbox' },
  onlyATest: { pl: 'Nic tutaj nie ma skutków prawnych.', en: 'Nothing here has legal effect.' },
  tools: { pl: 'Przewodnik, osoby i zegar', en: 'Tour, people and clock' },
  lead: {
    pl: 'Prawdziwy portal ze zmyślonym rejestrem, próbnymi podpisami i własną pocztą.',
    en: 'The real portal, with an invented register, test signatures and mail of its own.',
  },
  enterAs: { pl: 'Wejdź jednym kliknięciem', en: 'Sign in with one click' },
  tour: { pl: 'Przewodnik', en: 'A guided tour' },
  tourLead: {
    pl: 'Księgowy Jan ma złożyć deklarację za Annę. W każdym kroku zalogujemy Cię jako właściwą osobę.',
    en: 'Jan, an accountant, is to file for Anna. At each step we sign you in as the right person.',
  },
  startTour: { pl: 'Zacznij jako Jan', en: 'Start as Jan' },
  stepOf: {
    pl: (n: number, all: number) => `Krok ${n} z ${all}`,
    en: (n: number, all: number) => `Step ${n} of ${all}`,
  },
  steps: {
    ask: {
      title: { pl: 'Jan prosi o dostęp', en: 'Jan asks for access' },
      detail: {
        pl: 'Dane Anny są już wpisane. Wyślij wniosek i zobacz, na kogo czeka.',
        en: "Anna's details are filled in. Send the request, and see whom it waits for.",
      },
    },
    agree: {
      title: { pl: 'Anna się zgadza', en: 'Anna agrees' },
      detail: {
        pl: 'Anna dostała e-mail, a wniosek czeka na jej stronie startowej. Otwórz go i wyraź zgodę.',
        en: 'Anna has had an e-mail, and the request waits on her home page. Open it and agree.',
      },
    },
    record: {
      title: { pl: 'Urzędnik rejestruje UPL-1', en: 'The clerk records a UPL-1' },
      detail: {
        pl: 'Do urzędu przyszło pełnomocnictwo Anny dla Jana. Wprowadź je, a potem przyjmij w zadaniu.',
        en: "Anna's signing power for Jan has reached the office. Enter it, then accept it in the task.",
      },
    },
    file: {
      title: { pl: 'Jan składa deklarację', en: 'Jan files' },
      detail: {
        pl: 'Z dostępem i pełnomocnictwem Jan może składać za Annę. Użyj przykładu i odbierz poświadczenie.',
        en: 'With access and the power, Jan may file for Anna. Use a sample, and take the receipt.',
      },
    },
  },
  numbers: {
    pl: (anna: string, jan: string) => `PESEL Anny: ${anna}, Jana: ${jan}.`,
    en: (anna: string, jan: string) => `Anna's PESEL is ${anna}, and Jan's ${jan}.`,
  },
  next: { pl: 'Następny krok', en: 'Next step' },
  endTour: { pl: 'Zakończ przewodnik', en: 'End the tour' },
  clock: { pl: 'Zegar', en: 'The clock' },
  today: { pl: (day: string) => `Dziś jest ${day}.`, en: (day: string) => `Today is ${day}.` },
  clockLead: {
    pl: 'Przesuń czas, aby zobaczyć przypomnienia, doręczenia i wygasanie wniosków. Zegara nie da się cofnąć.',
    en: 'Move time on to see reminders, deemed delivery and requests that expire. The clock cannot go back.',
  },
  moveTo: { pl: 'Nowa data', en: 'New date' },
  inDays: {
    pl: (n: number) => `za ${pluralPl(n, 'dzień', 'dni', 'dni')}`,
    en: (n: number) => `in ${pluralEn(n, 'day')}`,
  },
  moveClock: { pl: 'Przesuń zegar', en: 'Move the clock' },
  behind: { pl: 'Za kulisami', en: 'Behind the scenes' },
  mailLead: {
    pl: 'Żaden e-mail stąd nie wychodzi. Wszystkie trafiają do jednej skrzynki.',
    en: 'No e-mail leaves here. All of it goes to one mailbox.',
  },
  temporalLead: {
    pl: 'Każdy wniosek to proces w Temporalu: widać, co już zrobił i na co czeka.',
    en: 'Each request is a Temporal workflow: you can see what it has done, and what it waits for.',
  },
});
