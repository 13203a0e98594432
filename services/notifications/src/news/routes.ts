import { derivedId, line, routesOf, text } from '@portal/platform';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { queueMail } from '../mail/send.ts';

export const newsJob = 'send-news';

/** Queues a page of readers, and then itself for the next page. Consent is checked again as each mail is sent. */
export async function sendNews({ peers, transact }: Deps, input: string): Promise<void> {
  const [bulletinId = '', afterId = ''] = input.split(' ');
  const { userIds } = await peers.identity.listNewsReaders({ afterId });
  await transact(async (_tx, outbox) => {
    for (const value of userIds) {
      queueMail(outbox, {
        id: derivedId(bulletinId, value),
        to: { case: 'userId', value },
        message: { bulletinId },
        path: '/profile',
      });
    }
    if (userIds.length > 0) outbox.schedule(newsJob, `${bulletinId} ${userIds.at(-1)}`);
  });
}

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
