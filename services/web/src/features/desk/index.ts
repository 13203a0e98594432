import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/desk', for: 'staff', page: () => import('./queue.tsx') },
    { path: '/desk/tasks/:id', for: 'staff', page: () => import('./task.tsx') },
  ],
  menu: [{ for: 'staff', to: '/desk', order: 10, label: { pl: 'Kolejka', en: 'Queue' } }],
});
