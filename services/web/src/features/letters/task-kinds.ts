import { defineTaskKinds } from '../desk/task-kind.ts';

export default defineTaskKinds({
  'post-letter': {
    role: 'clerk',
    title: { pl: 'Wyślij pismo pocztą', en: 'Post a letter' },
    view: () => import('./posting.tsx'),
    outcomes: {
      delivered: {
        label: { pl: 'Doręczono', en: 'Delivered' },
        hint: {
          pl: 'Wydrukuj i wyślij pismo. Gdy wróci potwierdzenie odbioru, wpisz jego datę: od niej biegną terminy.',
          en: 'Print the letter and post it. When the postal receipt comes back, enter its date: terms run from it.',
        },
        asks: { pl: 'Data doręczenia przez pocztę', en: 'Day of delivery by post' },
      },
    },
  },
});
