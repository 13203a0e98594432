import { defineMessages } from '../i18n/messages.ts';

export const codeMessages = defineMessages({
  code: { pl: 'Kod', en: 'Code' },
  hint: {
    pl: 'Sześć cyfr z aplikacji uwierzytelniającej albo jeden z kodów zapasowych.',
    en: 'Six digits from your authenticator app, or one of your recovery codes.',
  },
});
