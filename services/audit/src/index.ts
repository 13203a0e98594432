import { defineService } from '@portal/platform';
import { append } from './chain/append.ts';
import { sealCheckpoint } from './chain/checkpoints.ts';
import { type Deps, open, type Tx } from './deps.ts';
import { recordRoutes } from './records/routes.ts';

export { verifyChain } from './chain/verify.ts';
export { openDatabase as openAuditDatabase } from './deps.ts';

export const audit = defineService<Deps, Tx>({
  name: 'audit',
  migrations: new URL('../migrations/', import.meta.url),
  open,
  routes: recordRoutes,
  events: () => ({ all: append }),
  chores: [sealCheckpoint],
  close: (deps) => sealCheckpoint(deps).catch(() => {}),
});
