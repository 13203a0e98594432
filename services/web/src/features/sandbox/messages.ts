import { defineMessages } from '../../i18n/messages.ts';

export const messages = defineMessages({
  sandbox: { pl: 'Piaskownica', en: 'Sandbox' },
  onlyATest: { pl: 'Nic tutaj nie ma skutków prawnych.', en: 'Nothing here has legal effect.' },
});
