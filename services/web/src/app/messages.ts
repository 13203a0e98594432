import { defineMessages } from '../i18n/messages.ts';

export const messages = defineMessages({
  product: { pl: 'Portal podatkowy', en: 'Tax portal' },
  skip: { pl: 'Przejdź do treści', en: 'Skip to the content' },
  menu: { pl: 'Menu', en: 'Menu' },
  mainMenu: { pl: 'Menu główne', en: 'Main menu' },
  signIn: { pl: 'Zaloguj się', en: 'Sign in' },
  signOut: { pl: 'Wyloguj się', en: 'Sign out' },
  password: { pl: 'Hasło', en: 'Password' },
  role: { clerk: { pl: 'urzędnik', en: 'clerk' }, minister: { pl: 'minister', en: 'minister' } },
  disclaimer: {
    pl: 'Niezależne, otwarte oprogramowanie według rozporządzenia Dz. U. 2015 poz. 2286. To nie jest serwis rządowy.',
    en: 'Independent, open software after the regulation Dz. U. 2015 poz. 2286. This is not a government service.',
  },
  terms: { pl: 'Warunki korzystania', en: 'Terms of use' },
  api: { pl: 'API dla programistów', en: 'API for developers' },
  lapsed: { pl: 'Sesja wygasła', en: 'Your session has ended' },
  lapsedLead: {
    pl: (login: string) => `Nic nie przepadło. Podaj hasło do loginu ${login}, a wrócisz dokładnie w to samo miejsce.`,
    en: (login: string) => `Nothing is lost. Give the password for ${login}, and carry on where you were.`,
  },
  barred: { pl: 'Twoje konto jest zablokowane', en: 'Your account is blocked' },
  otherRole: { pl: 'Ta strona nie jest dla Twojej roli', en: 'This page is not for your role' },
  otherRoleLead: {
    pl: 'Użytkownicy i pracownicy urzędu mają w portalu osobne strony.',
    en: 'Users and the staff of the office have separate pages.',
  },
  notFound: { pl: 'Nie ma takiej strony', en: 'There is no such page' },
  notFoundLead: { pl: 'Sprawdź, czy adres jest cały.', en: 'Check that the address is complete.' },
  toStart: { pl: 'Przejdź na stronę główną', en: 'Go to the home page' },
  crashed: { pl: 'Nie udało się pokazać strony', en: 'The page could not be shown' },
  crashedLead: { pl: 'Sprawdź połączenie i wczytaj ją ponownie.', en: 'Check your connection, and load it again.' },
  reload: { pl: 'Wczytaj ponownie', en: 'Load again' },
});
