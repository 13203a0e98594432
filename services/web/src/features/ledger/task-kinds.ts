import { defineTaskKinds } from '../desk/task-kind.ts';

const view = () => import('./refund-task.tsx');
const reject = {
  label: { pl: 'Odrzuć', en: 'Reject' },
  asks: { pl: 'Powód, który zobaczy wnioskodawca', en: 'The reason, which the applicant will see' },
};

export default defineTaskKinds({
  'approve-refund': {
    role: 'clerk',
    title: { pl: 'Zatwierdź zwrot', en: 'Approve a refund' },
    view,
    outcomes: {
      accept: {
        label: { pl: 'Zatwierdź', en: 'Approve' },
        hint: {
          pl: 'Sprawdź, czy rachunek należy do posiadacza konta.',
          en: "Check that the bank account is the holder's own.",
        },
      },
      reject,
    },
  },
  'pay-refund': {
    role: 'clerk',
    title: { pl: 'Wypłać zwrot', en: 'Pay out a refund' },
    view,
    outcomes: {
      paid: {
        label: { pl: 'Wypłacono', en: 'Paid out' },
        asks: { pl: 'Dzień przelewu', en: 'The day of the transfer' },
      },
      reject,
    },
  },
});
