import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/clients', for: 'user', page: () => import('./clients.tsx') },
    { path: '/clients/filing', for: 'user', page: () => import('./filing.tsx') },
    { path: '/clients/requests', for: 'user', page: () => import('./requests.tsx') },
  ],
  menu: [{ for: 'user', to: '/clients', order: 25, label: { pl: 'Klienci', en: 'Clients' } }],
});
