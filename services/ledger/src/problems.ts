import { defineProblems } from '@portal/platform';

export const ledgerProblem = defineProblems({
  'nothing-to-refund': {
    status: 409,
    pl: 'Po zaliczeniu na zaległe i bieżące podatki nie zostaje nic do zwrotu.',
    en: 'Once arrears and current tax are set off, nothing is left to refund.',
  },
  'refund-in-progress': {
    status: 409,
    pl: 'Urząd rozpatruje już wniosek o zwrot tej kwoty.',
    en: 'The office is already dealing with an application to refund this sum.',
  },
  'import-not-ready': {
    status: 409,
    pl: 'Ten plik nie czeka na zatwierdzenie.',
    en: 'This file is not waiting to be confirmed.',
  },
  'import-posted': {
    status: 409,
    pl: 'Ten plik jest już księgowany lub zaksięgowany. Błędny zapis można wystornować.',
    en: 'This file is being posted, or has been. A wrong entry can be reversed.',
  },
  'line-not-doubtful': {
    status: 409,
    pl: 'Ten wiersz nie czeka na rozstrzygnięcie.',
    en: 'This line is not waiting for a decision.',
  },
  'already-reversed': {
    status: 409,
    pl: 'Ten zapis jest stornem albo został już wystornowany.',
    en: 'This entry is a reversal, or has been reversed already.',
  },
  'corrected-entry': {
    status: 409,
    pl: 'Ten zapis obniżyła korekta. Najpierw wystornuj korektę.',
    en: 'A correction has lowered this entry. Reverse the correction first.',
  },
});
