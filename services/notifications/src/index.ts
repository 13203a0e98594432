import { defineService } from '@portal/platform';
import { type Deps, open, type Tx } from './deps.ts';
import { createActivities } from './mail/activities.ts';
import { mailEvents } from './mail/events.ts';
import { mailJob, runMailJob } from './mail/send.ts';
import { newsJob, newsRoutes, sendNews } from './news/routes.ts';

export const notifications = defineService<Deps, Tx>({
  name: 'notifications',
  migrations: new URL('../migrations/', import.meta.url),
  open,
  routes: newsRoutes,
  activities: createActivities,
  events: () => mailEvents,
  jobs: { [mailJob]: runMailJob, [newsJob]: sendNews },
  close: ({ smtp }) => smtp.close(),
});
