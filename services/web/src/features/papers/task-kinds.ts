import { defineTaskKinds } from '../desk/task-kind.ts';

export default defineTaskKinds({
  'check-paper': {
    role: 'clerk',
    title: { pl: 'Sprawdź dokument papierowy', en: 'Check a paper' },
    view: () => import('./check.tsx'),
    outcomes: {
      accept: {
        label: { pl: 'Przyjmij', en: 'Accept' },
        hint: {
          pl: 'Zadziała od razu, o ile pozwalają na to przepisy.',
          en: 'It takes effect at once, if the rules allow.',
        },
      },
      reject: {
        label: { pl: 'Odrzuć', en: 'Reject' },
        asks: { pl: 'Powód odrzucenia', en: 'Why it is rejected' },
      },
    },
  },
});
