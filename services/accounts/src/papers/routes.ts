import { routesOf } from '@portal/platform';
import type { Deps } from '../deps.ts';
import { refusePastDay } from '../procedures/claims.ts';
import { showAtRest, startsProcedure } from '../procedures/show.ts';
import { startProcedure } from '../procedures/start.ts';
import { paperSchema } from './paper.ts';

export const paperRoutes = [
  routesOf<Deps>()({
    ...startsProcedure,
    id: 'enterPaper',
    method: 'post',
    path: '/papers',
    summary: 'Enter a paper that arrived: a power, an appointment, a consent, a block, or the end of one',
    description:
      'Its numbers are looked up in the register, and it takes effect when a clerk completes the task that it raises.',
    who: 'clerk',
    body: paperSchema,
    async handle(deps, { caller, body, awaitState }) {
      if (body.kind === 'power') refusePastDay(deps, body.lastDay);
      return showAtRest(deps, caller, await startProcedure(deps, caller, { kind: 'paper', claim: body }), awaitState);
    },
  }),
];
