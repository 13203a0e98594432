import { defineFeature } from '../../app/feature.ts';

export default defineFeature({
  routes: [{ path: '/desk/forms', for: 'staff', page: () => import('./forms.tsx') }],
  menu: [{ for: 'staff', to: '/desk/forms', order: 70, label: { pl: 'Formularze', en: 'Forms' } }],
});
