import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/letters', for: 'user', page: () => import('./letters.tsx') },
    { path: '/letters/:id', for: 'signed-in', page: () => import('./letter.tsx') },
    { path: '/desk/letters/:id', for: 'staff', page: () => import('./desk-letter.tsx') },
    { path: '/desk/cases/:id/letters/new', for: 'clerk', page: () => import('./write.tsx') },
  ],
  menu: [{ for: 'user', to: '/letters', order: 30, label: { pl: 'Pisma', en: 'Letters' } }],
  cards: [
    { slot: 'home.needs', for: 'user', order: 1, card: () => import('./waiting-card.tsx') },
    { slot: 'home.needs', for: 'user', order: 2, card: () => import('./terms-card.tsx') },
  ],
});
