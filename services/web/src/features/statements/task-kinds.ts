import { defineTaskKinds } from '../desk/task-kind.ts';

export default defineTaskKinds({
  'match-payments': {
    role: 'clerk',
    title: { pl: 'Wyjaśnij wiersze wyciągu', en: "Decide a statement's doubtful lines" },
    view: () => import('./match-task.tsx'),
    outcomes: {
      done: {
        label: { pl: 'Gotowe', en: 'Done' },
        hint: {
          pl: 'Jeśli jakiś wiersz zostanie bez rozstrzygnięcia, zadanie wróci do kolejki.',
          en: 'If any line is left undecided, the task comes back to the queue.',
        },
      },
    },
  },
});
