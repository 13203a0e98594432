import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [{ path: '/desk/news', for: 'minister', page: () => import('./news.tsx') }],
  menu: [{ for: 'minister', to: '/desk/news', order: 80, label: { pl: 'Aktualności', en: 'News' } }],
});
