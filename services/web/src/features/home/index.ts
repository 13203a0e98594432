import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/', for: 'public', page: () => import('./start.tsx') },
    { path: '/terms', for: 'public', page: () => import('./terms.tsx') },
  ],
  menu: [{ for: 'user', to: '/', order: 10, label: { pl: 'Start', en: 'Home' } }],
});
