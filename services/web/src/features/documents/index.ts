import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/documents/:id', for: 'signed-in', page: () => import('./document.tsx') },
    { path: '/receipts', for: 'user', page: () => import('./receipts.tsx') },
  ],
  accountRoutes: [{ path: 'documents', page: () => import('./documents.tsx') }],
  menu: [{ for: 'user', to: '/receipts', order: 70, label: { pl: 'Poświadczenia', en: 'Receipts' } }],
  accountMenu: [{ to: 'documents', order: 25, label: { pl: 'Dokumenty', en: 'Documents' } }],
  cards: [
    { slot: 'home.extras', order: 50, card: () => import('./recent-activity.tsx') },
    { slot: 'account.overview', order: 50, card: () => import('./latest.tsx') },
  ],
});
