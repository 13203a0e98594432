import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  title: { pl: 'Klienci', en: 'Clients' },
  lead: { pl: 'Co wymaga uwagi na wszystkich Twoich kontach.', en: 'What needs attention across all your accounts.' },
  account: { pl: 'Konto', en: 'Account' },
  letter: { pl: 'Pismo', en: 'Letter' },
  lastDay: { pl: 'Ostatni dzień', en: 'Last day' },
  result: { pl: 'Wynik', en: 'Result' },
  waiting: {
    title: { pl: 'Pisma do odebrania', en: 'Letters to collect' },
    none: { pl: 'Żadne pismo na Ciebie nie czeka.', en: 'No letter is waiting for you.' },
    open: { pl: 'Przejdź do odbioru', en: 'Go to collect it' },
  },
  terms: {
    title: { pl: 'Biegnące terminy', en: 'Running terms' },
    none: { pl: 'Nie biegnie żaden termin.', en: 'No term is running.' },
    replied: { pl: 'Odpowiedziano', en: 'Replied' },
  },
  arrears: {
    title: { pl: 'Zaległości', en: 'Arrears' },
    none: { pl: 'Na żadnym koncie nie ma zaległości.', en: 'No account is in arrears.' },
    due: { pl: 'Najstarszy termin płatności', en: 'Oldest due date' },
    amount: { pl: 'Zaległość', en: 'Overdue' },
    interest: { pl: 'Odsetki', en: 'Interest' },
  },
  endings: {
    title: { pl: 'Wygasające uprawnienia', en: 'Access about to end' },
    none: { pl: 'Nic nie wygasa w ciągu 30 dni.', en: 'Nothing ends within 30 days.' },
    what: { pl: 'Co wygasa', en: 'What ends' },
    grant: { pl: 'Dostęp do konta', en: 'Access to the account' },
    power: { pl: 'Pełnomocnictwo', en: 'Power of attorney' },
  },
  filing: {
    title: { pl: 'Złóż wiele deklaracji', en: 'File many declarations' },
    lead: {
      pl: 'Każda trafi od razu na konto podatnika, którego NIP lub PESEL zawiera. Ten sam plik nie zostanie złożony dwa razy, więc możesz bezpiecznie wysłać całość ponownie.',
      en: 'Each is filed at once on the account whose NIP or PESEL it holds. The same file is never filed twice, so it is safe to send everything again.',
    },
    files: { pl: 'Pliki XML, folder albo archiwum ZIP', en: 'XML files, a folder or a ZIP' },
    drop: { pl: 'Upuść je tutaj albo', en: 'Drop them here or' },
    choose: { pl: 'wybierz pliki', en: 'choose files' },
    chooseFolder: { pl: 'Wybierz folder', en: 'Choose a folder' },
    nothing: { pl: 'Nie ma tam plików XML ani ZIP.', en: 'There are no XML or ZIP files there.' },
    unreadable: { pl: 'Nie można odczytać tych plików.', en: 'Those files cannot be read.' },
    progress: {
      pl: (done: number, total: number) => `Wysłano ${done} z ${total}. Nie zamykaj tej strony.`,
      en: (done: number, total: number) => `${done} of ${total} sent. Keep this page open.`,
    },
    summary: {
      pl: (filed: number, before: number, failed: number) =>
        `Złożone: ${filed}. Złożone wcześniej: ${before}. Niezłożone: ${failed}.`,
      en: (filed: number, before: number, failed: number) =>
        `Filed: ${filed}. Filed before: ${before}. Failed: ${failed}.`,
    },
    skipped: {
      pl: (n: number) => `Pominięte pliki innego rodzaju: ${n}.`,
      en: (n: number) => `Files of other kinds left out: ${n}.`,
    },
    file: { pl: 'Plik', en: 'File' },
    filed: { pl: 'Złożono', en: 'Filed' },
    before: { pl: 'Złożono wcześniej', en: 'Filed before' },
    receipt: { pl: 'Poświadczenie', en: 'Receipt' },
  },
  requests: {
    title: { pl: 'Poproś o dostęp z listy', en: 'Request access from a list' },
    lead: {
      pl: 'Wyślemy wniosek o dostęp do każdego konta z listy. Jeśli któryś wiersz ma błąd, nie wyślemy żadnego.',
      en: 'We send a request for access to each account on the list. If a row is faulty, none is sent.',
    },
    list: { pl: 'Lista klientów (CSV lub XLSX)', en: 'List of clients (CSV or XLSX)' },
    hint: {
      pl: 'Do 1000 wierszy. Dla osoby podaj pierwsze imię i nazwisko, dla firmy sam NIP.',
      en: 'Up to 1,000 rows. Give a person’s first given name and surname, and a company’s NIP alone.',
    },
    headings: { pl: 'NIP lub PESEL;Imię;Nazwisko', en: 'NIP or PESEL,Given name,Surname' },
    template: { pl: 'Pobierz pustą listę', en: 'Download an empty list' },
    fileName: { pl: 'klienci.csv', en: 'clients.csv' },
    empty: { pl: 'Na liście nie ma żadnego klienta.', en: 'There are no clients on the list.' },
    summary: {
      pl: (sent: number, total: number) => `Wysłane wnioski: ${sent} z ${total}.`,
      en: (sent: number, total: number) => `Requests sent: ${sent} of ${total}.`,
    },
    client: { pl: 'Klient', en: 'Client' },
    line: { pl: 'Wiersz', en: 'Row' },
    follow: { pl: 'Zobacz wniosek', en: 'See the request' },
  },
});
