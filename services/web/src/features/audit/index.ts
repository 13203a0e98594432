import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  accountRoutes: [{ path: 'audit', page: () => import('./audit.tsx') }],
  routes: [{ path: '/desk/holders/:accountId/audit', for: 'staff', page: () => import('./audit.tsx') }],
  accountMenu: [
    {
      to: 'audit',
      order: 80,
      label: { pl: 'Dziennik', en: 'Audit trail' },
      when: ({ permissions }) => permissions.manage.allowed,
    },
  ],
  cards: [{ slot: 'desk.account', order: 80, card: () => import('./desk-card.tsx') }],
});
