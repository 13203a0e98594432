import { defineMessages, pluralEn, pluralPl } from '../../i18n/messages.ts';

export const messages = defineMessages({
  title: { pl: 'Programy', en: 'Programs' },
  lead: {
    pl: 'Program księgowy może działać w Twoim imieniu bez Twojego hasła i dowiadywać się, co dzieje się na kontach.',
    en: 'Accounting software can act for you without your password, and hear what happens on your accounts.',
  },
  profile: { pl: 'Profil', en: 'Profile' },
  accounts: { pl: 'Konta', en: 'Accounts' },
  allAccounts: { pl: 'Wszystkie moje konta', en: 'All my accounts' },
  accountCount: {
    pl: (n: number) => pluralPl(n, 'konto', 'konta', 'kont'),
    en: (n: number) => pluralEn(n, 'account'),
  },
  chooseAccount: { pl: 'Wybierz co najmniej jedno konto.', en: 'Choose at least one account.' },
  copy: { pl: 'Kopiuj', en: 'Copy' },
  copied: { pl: 'Skopiowano.', en: 'Copied.' },
  notCopied: { pl: 'Zaznacz tekst i skopiuj go ręcznie.', en: 'Select the text and copy it yourself.' },
});

export const tokenMessages = defineMessages({
  title: { pl: 'Tokeny', en: 'Tokens' },
  lead: {
    pl: 'Token nigdy nie może więcej niż Ty w danej chwili. Nie zmieni dostępu do konta ani danych logowania.',
    en: 'A token never does more than you may at that moment. It cannot change access or credentials.',
  },
  none: { pl: 'Nie masz żadnego tokenu.', en: 'You have no tokens.' },
  add: { pl: 'Utwórz token', en: 'Make a token' },
  name: { pl: 'Nazwa', en: 'Name' },
  nameHint: { pl: 'Na przykład nazwa programu.', en: "Such as the program's name." },
  may: { pl: 'Co może', en: 'What it may do' },
  actions: {
    view: { pl: 'Przeglądać konto', en: 'View the account' },
    file: { pl: 'Składać deklaracje', en: 'File declarations' },
    petition: { pl: 'Wnosić podania', en: 'Lodge petitions' },
  },
  chooseAction: { pl: 'Wybierz co najmniej jedną czynność.', en: 'Choose at least one action.' },
  allHint: {
    pl: 'Te, które masz dziś. Nowy klient wymaga nowego tokenu.',
    en: 'Those that you have today. A new client needs a new token.',
  },
  lastDay: { pl: 'Ważny do', en: 'Valid until' },
  lastDayHint: { pl: 'Najwyżej dwa lata.', en: 'Two years at most.' },
  expired: { pl: 'Wygasł', en: 'Expired' },
  lastUse: { pl: 'Ostatnie użycie', en: 'Last used' },
  never: { pl: 'Nigdy', en: 'Never' },
  made: { pl: 'Token gotowy', en: 'Your token is ready' },
  madeLead: {
    pl: 'Wklej go teraz do programu: pokazujemy go tylko raz. Chroń go jak hasło.',
    en: 'Paste it into your program now: it is shown only once. Guard it like a password.',
  },
  revoke: { pl: 'Unieważnij', en: 'Revoke' },
  revokeQuestion: { pl: (name: string) => `Unieważnić token „${name}”?`, en: (name: string) => `Revoke “${name}”?` },
  revokeEffect: {
    pl: 'Program, który go używa, od razu straci dostęp.',
    en: 'The program that uses it stops at once.',
  },
});

export const webhookMessages = defineMessages({
  title: { pl: 'Webhooki', en: 'Webhooks' },
  lead: {
    pl: 'Portal powiadamia Twój program o deklaracjach, pismach i zmianach dostępu. Wysyła same identyfikatory.',
    en: 'The portal tells your program of declarations, letters and changes of access. It sends ids only.',
  },
  none: { pl: 'Nie masz żadnego webhooka.', en: 'You have no webhooks.' },
  add: { pl: 'Dodaj webhook', en: 'Add a webhook' },
  url: { pl: 'Adres', en: 'Address' },
  urlHint: { pl: 'Publiczny adres https://… Twojego programu.', en: "Your program's public https://… address." },
  allHint: { pl: 'Także te, do których dostęp dostaniesz później.', en: 'Including those that you gain later.' },
  made: { pl: 'Webhook dodany', en: 'Webhook added' },
  madeLead: {
    pl: 'Tym kluczem Twój program sprawdzi podpis każdej wiadomości (format Standard Webhooks).',
    en: "With this secret your program checks each message's signature (the Standard Webhooks format).",
  },
  remove: { pl: 'Usuń', en: 'Remove' },
  removeQuestion: { pl: 'Usunąć ten webhook?', en: 'Remove this webhook?' },
  removeEffect: {
    pl: 'Zniknie jego dziennik i wiadomości, które czekają na wysłanie.',
    en: 'Its log goes, and so do the messages that it has yet to send.',
  },
  log: { pl: 'Dziennik wysyłek', en: 'Delivery log' },
  emptyLog: { pl: 'Jeszcze nic nie wysłaliśmy.', en: 'Nothing has been sent yet.' },
  event: { pl: 'Zdarzenie', en: 'Event' },
  state: { pl: 'Stan', en: 'State' },
  states: {
    pending: { pl: 'W drodze', en: 'On its way' },
    delivered: { pl: 'Dostarczono', en: 'Delivered' },
    failed: { pl: 'Nie dostarczono', en: 'Failed' },
    withheld: { pl: 'Wstrzymano: brak dostępu', en: 'Withheld: no access' },
  },
  attempts: { pl: 'Próby', en: 'Attempts' },
  failures: {
    'target-refused': { pl: 'adres niedozwolony', en: 'address not allowed' },
    unreachable: { pl: 'brak odpowiedzi', en: 'no answer' },
    'redirect-not-followed': { pl: 'przekierowanie pominięte', en: 'redirect not followed' },
    'not-accepted': { pl: 'odrzucono', en: 'not accepted' },
  },
  resend: { pl: 'Wyślij ponownie', en: 'Send again' },
});
