import { defineTaskKinds } from '../desk/task-kind.ts';

const view = () => import('./review.tsx');

export default defineTaskKinds({
  'review-petition': {
    role: 'clerk',
    title: { pl: 'Sprawdź podanie', en: 'Review a petition' },
    view,
    outcomes: {
      accept: { label: { pl: 'Przyjmij', en: 'Accept' } },
      'call-for-mending': {
        label: { pl: 'Wezwij do usunięcia braków', en: 'Call for mending' },
        hint: {
          pl: 'Wyślemy wezwanie z terminem 7 dni (art. 169).',
          en: 'A call goes out, with a term of 7 days (art. 169).',
        },
        asks: { pl: 'Treść wezwania', en: 'The text of the call' },
      },
      unrelated: {
        label: { pl: 'Treść niezwiązana z portalem', en: 'Unrelated content' },
        hint: {
          pl: 'Trafi do ministra, który może zablokować konto (§ 11).',
          en: 'It goes to the minister, who may block the account (§ 11).',
        },
      },
    },
  },
  'consider-referral': {
    role: 'minister',
    title: { pl: 'Rozpatrz zgłoszone podanie', en: 'Consider a referred petition' },
    view,
    outcomes: {
      block: {
        label: { pl: 'Zablokuj konto', en: 'Block the account' },
        hint: {
          pl: 'Nikt z niego nie skorzysta, dopóki nie zdejmiesz blokady (§ 11).',
          en: 'Nobody can use it until you lift the block (§ 11).',
        },
      },
      dismiss: {
        label: { pl: 'Nie blokuj', en: 'Do not block' },
        hint: { pl: 'Podanie zostanie przyjęte.', en: 'The petition is accepted.' },
      },
    },
  },
});
