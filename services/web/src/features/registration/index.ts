import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/register', for: 'public', page: () => import('./register.tsx') },
    { path: '/confirm-email', for: 'public', page: () => import('./confirm-email.tsx') },
  ],
});
