import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  accountRoutes: [{ path: 'pcc-3/:correctedId?', page: () => import('./pcc-3.tsx') }],
  cards: [{ slot: 'declarations.actions', order: 20, card: () => import('./start.tsx') }],
});
