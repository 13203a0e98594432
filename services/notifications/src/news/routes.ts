import { derivedId, line, routesOf, text } from '@portal/platform';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { newsJob } from './send.ts';

export const newsRoutes = [
  routesOf<Deps>()({
    id: 'sendNews',
    method: 'post',
    path: '/news',
    summary: 'Send news to the users who gave the § 2 ust. 3 consent',
    description: 'The same news is sent only once.',
    who: 'minister',
    body: z.strictObject({
      subject: z.strictObject({ pl: line(150), en: line(150) }),
      body: z.strictObject({ pl: text(10_000), en: text(10_000) }),
    }),
    status: 202,
    handle: ({ transact, clock }, { caller, body }) =>
      transact(async (tx, outbox) => {
        const data = {
          ...body,
          id: derivedId('news', JSON.stringify(body)),
          writtenBy: caller.id,
          writtenAt: clock.now(),
        };
        if ((await tx.bulletin.createMany({ data, skipDuplicates: true })).count > 0) outbox.schedule(newsJob, data.id);
      }),
  }),
];
