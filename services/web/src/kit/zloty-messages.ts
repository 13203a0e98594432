import { defineMessages } from '../i18n/messages.ts';

export const messages = defineMessages({
  hint: { pl: 'W pełnych złotych.', en: 'In whole złoty.' },
  wrong: { pl: 'Podaj kwotę w pełnych złotych, na przykład 1200.', en: 'Give an amount in whole złoty, such as 1200.' },
});
