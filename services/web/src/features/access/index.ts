import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  accountRoutes: [
    { path: 'access', page: () => import('./access.tsx') },
    { path: 'access/history', page: () => import('./history-page.tsx') },
  ],
  accountMenu: [
    {
      to: 'access',
      order: 70,
      label: { pl: 'Dostęp', en: 'Access' },
      when: ({ account, permissions }) =>
        permissions.manage.allowed || ['delegate', 'secondary'].includes(account.role),
    },
  ],
  cards: [{ slot: 'desk.account', order: 50, card: () => import('./history-card.tsx') }],
});
