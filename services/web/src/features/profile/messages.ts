import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  title: { pl: 'Twój profil', en: 'Your profile' },
  since: {
    pl: (name: string, day: string) => `${name}, w portalu od ${day}`,
    en: (name: string, day: string) => `${name}, in the portal since ${day}`,
  },
  signingIn: { pl: 'Logowanie', en: 'Signing in' },
  login: { pl: 'Login', en: 'Login' },
  password: { pl: 'Hasło', en: 'Password' },
  email: { pl: 'Adres e-mail', en: 'E-mail address' },
  question: { pl: 'Pytanie zabezpieczające', en: 'Security question' },
  change: {
    password: { pl: 'Zmień hasło', en: 'Change password' },
    email: { pl: 'Zmień adres', en: 'Change address' },
    question: { pl: 'Zmień pytanie', en: 'Change question' },
  },
  changed: {
    password: {
      title: { pl: 'Hasło zmienione', en: 'Password changed' },
      text: {
        pl: 'Wylogowaliśmy Cię na pozostałych urządzeniach.',
        en: 'We have signed you out on your other devices.',
      },
    },
    email: {
      title: { pl: 'Sprawdź pocztę', en: 'Check your e-mail' },
      text: {
        pl: 'Wysłaliśmy link na nowy adres. Dopóki go nie otworzysz, piszemy na dotychczasowy.',
        en: 'We have sent a link to the new address. Until you follow it, we write to the old one.',
      },
    },
    question: {
      title: { pl: 'Pytanie zmienione', en: 'Question changed' },
      text: { pl: 'Zadamy je, jeśli zapomnisz hasła.', en: 'We ask it if you forget your password.' },
    },
  },
  newPassword: { pl: 'Nowe hasło', en: 'New password' },
  newEmail: { pl: 'Nowy adres e-mail', en: 'New e-mail address' },
  newQuestion: { pl: 'Nowe pytanie', en: 'New question' },
  answer: { pl: 'Odpowiedź', en: 'Answer' },
  preferences: { pl: 'Ustawienia', en: 'Preferences' },
  language: { pl: 'Język stron i wiadomości', en: 'Language of pages and e-mails' },
  news: { pl: 'Chcę dostawać e-mailem informacje o portalu', en: 'Send me news of the portal by e-mail' },
  save: { pl: 'Zapisz', en: 'Save' },
  saved: { pl: 'Zapisano.', en: 'Saved.' },
  statements: { pl: 'Oświadczenia', en: 'Statements' },
  statementsLead: {
    pl: 'Przechowujemy plik podpisany przez Ciebie przy zakładaniu profilu.',
    en: 'We keep the file that you signed to open your profile.',
  },
  downloadStatements: { pl: 'Pobierz podpisane oświadczenia', en: 'Download the signed statements' },
  sessions: {
    title: { pl: 'Zalogowane urządzenia', en: 'Where you are signed in' },
    device: { pl: 'Urządzenie', en: 'Device' },
    lastSeen: { pl: 'Ostatnio używane', en: 'Last used' },
    current: { pl: 'to urządzenie', en: 'this device' },
    end: { pl: 'Zakończ sesję', en: 'End session' },
  },
});
