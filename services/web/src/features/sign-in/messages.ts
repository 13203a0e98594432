import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  signIn: { pl: 'Zaloguj się', en: 'Sign in' },
  login: { pl: 'Login', en: 'Login' },
  password: { pl: 'Hasło', en: 'Password' },
  forgot: { pl: 'Nie pamiętam hasła', en: 'I forgot my password' },
  noProfile: { pl: 'Nie masz profilu?', en: 'No profile yet?' },
  register: { pl: 'Załóż profil', en: 'Open a profile' },
});
