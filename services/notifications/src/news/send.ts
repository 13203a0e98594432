import { derivedId } from '@portal/platform';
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
