import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/desk/papers', for: 'staff', page: () => import('./papers.tsx') },
    { path: '/desk/papers/new', for: 'clerk', page: () => import('./choose-kind.tsx') },
    { path: '/desk/papers/new/declaration', for: 'clerk', page: () => import('./declaration.tsx') },
    { path: '/desk/papers/new/petition', for: 'clerk', page: () => import('./petition.tsx') },
    { path: '/desk/papers/new/:kind', for: 'clerk', page: () => import('./enter.tsx') },
    { path: '/desk/papers/:id', for: 'staff', page: () => import('./paper.tsx') },
  ],
  menu: [{ for: 'staff', to: '/desk/papers', order: 20, label: { pl: 'Dokumenty papierowe', en: 'Papers' } }],
});
