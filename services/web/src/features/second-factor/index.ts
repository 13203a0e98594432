import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [{ path: '/profile/second-factor', for: 'signed-in', page: () => import('./second-factor.tsx') }],
  cards: [{ slot: 'profile.sections', order: 10, card: () => import('./card.tsx') }],
});
