import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  title: { pl: 'Logowanie dwuetapowe', en: 'Two-step sign-in' },
  profile: { pl: 'Profil', en: 'Profile' },
  state: {
    on: {
      pl: 'Włączone. Przy logowaniu podajesz hasło i kod z aplikacji.',
      en: 'On. You sign in with your password and a code from your app.',
    },
    off: {
      pl: 'Wyłączone. Po włączeniu samo hasło nie wystarczy, aby się zalogować: potrzebny będzie też kod z telefonu.',
      en: 'Off. Once it is on, a password alone will not sign you in: it will also take a code from your phone.',
    },
    required: {
      pl: 'Pracownicy urzędu muszą je włączyć, zanim zaczną pracę.',
      en: 'Staff must turn it on before they start work.',
    },
  },
  turnOn: { pl: 'Włącz logowanie dwuetapowe', en: 'Turn two-step sign-in on' },
  turnOff: { pl: 'Wyłącz logowanie dwuetapowe', en: 'Turn two-step sign-in off' },
  next: { pl: 'Dalej', en: 'Continue' },
  scan: {
    pl: 'Zeskanuj ten kod dowolną aplikacją uwierzytelniającą (TOTP).',
    en: 'Scan this with any authenticator app (TOTP).',
  },
  qr: { pl: 'Kod QR dla aplikacji uwierzytelniającej', en: 'QR code for an authenticator app' },
  orType: { pl: 'Możesz też wpisać w niej klucz:', en: 'Or type this key into it:' },
  firstCode: { pl: 'Sześć cyfr z aplikacji', en: 'Six digits from the app' },
  endsSessions: { pl: 'Wylogujemy Cię z pozostałych urządzeń.', en: 'Your other devices will be signed out.' },
  keep: { pl: 'Zachowaj kody zapasowe', en: 'Keep your recovery codes' },
  keepLead: {
    pl: 'Logowanie dwuetapowe jest włączone. Gdy stracisz telefon, zalogujesz się jednym z tych kodów. Każdy działa raz, a pokazujemy je tylko teraz.',
    en: 'Two-step sign-in is on. If you lose your phone, sign in with one of these codes. Each works once, and they are shown only now.',
  },
  download: { pl: 'Pobierz kody', en: 'Download the codes' },
  fileName: { pl: 'kody-zapasowe.txt', en: 'recovery-codes.txt' },
  kept: { pl: 'Mam je, idę dalej', en: 'I have them, continue' },
});
