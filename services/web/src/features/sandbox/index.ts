import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [{ path: '/sandbox', for: 'public', page: () => import('./sandbox.tsx') }],
  cards: [
    { slot: 'layout.top', order: 10, card: () => import('./banner.tsx') },
    { slot: 'sign-in.extras', order: 10, card: () => import('./demo-people.tsx') },
    { slot: 'front.extras', order: 10, card: () => import('./invitation.tsx') },
  ],
});
