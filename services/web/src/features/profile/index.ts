import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [
    { path: '/profile', for: 'signed-in', page: () => import('./profile.tsx') },
    { path: '/profile/password', for: 'signed-in', page: () => import('./change-password.tsx') },
    { path: '/profile/email', for: 'user', page: () => import('./change-email.tsx') },
    { path: '/profile/question', for: 'user', page: () => import('./change-question.tsx') },
  ],
  menu: [{ for: 'user', to: '/profile', order: 90, label: { pl: 'Profil', en: 'Profile' } }],
});
