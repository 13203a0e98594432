import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/profile/tokens', for: 'user', page: () => import('./tokens.tsx') },
    { path: '/profile/tokens/new', for: 'user', page: () => import('./new-token.tsx') },
    { path: '/profile/webhooks', for: 'user', page: () => import('./webhooks.tsx') },
    { path: '/profile/webhooks/new', for: 'user', page: () => import('./new-webhook.tsx') },
    { path: '/profile/webhooks/:id', for: 'user', page: () => import('./webhook-log.tsx') },
  ],
  cards: [{ slot: 'profile.sections', for: 'user', order: 20, card: () => import('./card.tsx') }],
});
