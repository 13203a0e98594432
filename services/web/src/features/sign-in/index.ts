import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/sign-in', for: 'public', page: () => import('./sign-in.tsx') },
    { path: '/recover', for: 'public', page: () => import('./recover.tsx') },
  ],
});
