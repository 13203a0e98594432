import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/profile/closure', for: 'user', page: () => import('./close.tsx') },
    { path: '/profile-closed', for: 'public', page: () => import('./closed.tsx') },
  ],
  cards: [
    { slot: 'account.overview', order: 90, card: () => import('./export-card.tsx') },
    { slot: 'profile.sections', for: 'user', order: 90, card: () => import('./close-card.tsx') },
  ],
});
