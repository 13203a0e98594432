import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [{ path: '/check-receipt', for: 'public', page: () => import('./check.tsx') }],
  cards: [
    { slot: 'document.extras', order: 10, card: () => import('./printout.tsx') },
    { slot: 'front.extras', order: 60, card: () => import('./invitation.tsx') },
  ],
});
