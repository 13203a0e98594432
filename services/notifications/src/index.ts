import { defineService } from '@portal/platform';
import { type Deps, open, type Tx } from './deps.ts';
import { createEventHandlers } from './events.ts';
import { feedRoutes } from './feed/routes.ts';
import { createActivities } from './mail/activities.ts';
import { mailJob, runMailJob } from './mail/send.ts';
import { newsRoutes } from './news/routes.ts';
import { newsJob, sendNews } from './news/send.ts';
import { webhookActivities } from './webhooks/activities.ts';
import { webhookRoutes } from './webhooks/routes.ts';

export const notifications = defineService<Deps, Tx>({
  name: 'notifications',
  migrations: new URL('../migrations/', import.meta.url),
  open,
  routes: [...feedRoutes, ...webhookRoutes, ...newsRoutes],
  tokens: { listEvents: ['view'] },
  activities: (deps) => ({ ...createActivities(deps), ...webhookActivities(deps) }),
  events: createEventHandlers,
  jobs: { [mailJob]: runMailJob, [newsJob]: sendNews },
  checks: ({ smtp }) => [{ name: 'Mail server', mend: 'Check SMTP_URL.', look: () => smtp.verify() }],
  close: ({ smtp }) => smtp.close(),
});
