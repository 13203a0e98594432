import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/delivery', for: 'user', page: () => import('./delivery.tsx') },
    { path: '/delivery/attorney', for: 'user', page: () => import('./attorney.tsx') },
  ],
  menu: [{ for: 'user', to: '/delivery', order: 45, label: { pl: 'Doręczenia', en: 'Delivery' } }],
});
