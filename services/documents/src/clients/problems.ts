import { defineProblems } from '@portal/platform';

export const clientsProblem = defineProblems({
  'no-such-client': {
    status: 403,
    pl: 'Nie masz dostępu do konta podatnika, którego wskazuje deklaracja.',
    en: 'You have no access to the account of the taxpayer whom the declaration names.',
  },
  'unreadable-archive': { status: 422, pl: 'Nie można odczytać archiwum ZIP.', en: 'The ZIP archive cannot be read.' },
});
