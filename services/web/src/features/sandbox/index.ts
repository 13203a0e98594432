import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  cards: [{ slot: 'layout.top', order: 10, card: () => import('./banner.tsx') }],
});
