import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [{ path: '/accounts', for: 'user', page: () => import('./switcher.tsx') }],
  accountRoutes: [{ path: '', page: () => import('./overview.tsx') }],
  menu: [{ for: 'user', to: '/accounts', order: 20, label: { pl: 'Konta', en: 'Accounts' } }],
  accountMenu: [{ to: '', order: 10, label: { pl: 'Przegląd', en: 'Overview' }, when: () => true }],
});
