import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  hello: { pl: 'Dzień dobry', en: 'Welcome' },
  needs: { pl: 'Czeka na Ciebie', en: 'What needs you' },
  nothingNeeded: { pl: 'Nic teraz na Ciebie nie czeka.', en: 'Nothing needs you just now.' },
});
