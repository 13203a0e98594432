import { dayOut, listOf, localisedOut, routesOf } from '@portal/platform';
import { isListed, warsawDay } from '@portal/rules';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import { listMatters } from './store.ts';

const matterOut = z
  .object({
    code: z.string(),
    name: localisedOut,
    listedFrom: dayOut.nullable(),
    listed: z.boolean().describe('Today.'),
  })
  .meta({ id: 'Matter' });

export const matterRoutes = [
  routesOf<Deps>()({
    id: 'listMatters',
    method: 'get',
    path: '/matters',
    summary: 'The matters that the office knows, and which of them the portal covers (§ 12)',
    who: 'public',
    reply: listOf(matterOut),
    async handle(deps) {
      const today = warsawDay(deps.clock.now());
      return { items: (await listMatters(deps)).map((matter) => ({ ...matter, listed: isListed(matter, today) })) };
    },
  }),
];
