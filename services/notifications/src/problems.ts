import { defineProblems } from '@portal/platform';

export const notificationsProblem = defineProblems({
  'target-refused': {
    status: 422,
    field: 'url',
    pl: 'Portal wysyła tylko pod publiczne adresy HTTPS i te, na które zezwolił operator.',
    en: 'The portal sends only to public HTTPS addresses, and to those that its operator allows.',
  },
  'too-many-webhooks': {
    status: 409,
    pl: 'Masz już 10 webhooków. Usuń zbędne.',
    en: 'You have 10 webhooks already. Remove those that you do not need.',
  },
});
