import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  // Public, because whoever has just blocked their own account is no longer let in anywhere else.
  routes: [{ path: '/blocked', for: 'public', page: () => import('./blocked.tsx') }],
  accountRoutes: [{ path: 'block', page: () => import('./block.tsx') }],
});
