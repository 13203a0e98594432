import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/access', for: 'user', page: () => import('./mine.tsx') },
    { path: '/access/request', for: 'user', page: () => import('./request.tsx') },
    { path: '/procedures/:id', for: 'signed-in', page: () => import('./procedure.tsx') },
  ],
  accountRoutes: [{ path: 'access/share', page: () => import('./share.tsx') }],
  menu: [{ for: 'user', to: '/access', order: 60, label: { pl: 'Wnioski o dostęp', en: 'Access requests' } }],
  cards: [
    { slot: 'home.needs', order: 30, card: () => import('./to-answer.tsx') },
    { slot: 'home.extras', order: 30, card: () => import('./under-way.tsx') },
  ],
});
