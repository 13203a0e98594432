import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/desk/statements', for: 'clerk', page: () => import('./imports.tsx') },
    { path: '/desk/statements/:id', for: 'clerk', page: () => import('./import.tsx') },
    { path: '/desk/statement-lines/:id', for: 'clerk', page: () => import('./line.tsx') },
  ],
  menu: [{ for: 'clerk', to: '/desk/statements', order: 45, label: { pl: 'Wyciągi', en: 'Statements' } }],
});
