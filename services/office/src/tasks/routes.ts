import { byId, type Caller, day, found, id, pageOf, pageQuery, readPage, routesOf, text } from '@portal/platform';
import { z } from 'zod';
import type { Deps } from '../deps.ts';
import type { Prisma } from '../generated/client.ts';
import { kinds, outcomes, showTask, showTasks, taskOut } from './show.ts';
import { changeTask, completeTask } from './store.ts';

const route = routesOf<Deps>();

const views = {
  open: () => ({ completedAt: null }),
  mine: ({ id }) => ({ completedAt: null, claimedBy: id }),
  unclaimed: () => ({ completedAt: null, claimedBy: null }),
  overdue: () => ({ completedAt: null, escalatedAt: { not: null } }),
  done: () => ({ completedAt: { not: null } }),
} satisfies Record<string, (caller: Caller) => Prisma.TaskWhereInput>;

const onTask = { who: 'staff', params: byId, reply: taskOut } as const;

export const taskRoutes = [
  route({
    id: 'listTasks',
    method: 'get',
    path: '/tasks',
    summary: 'The queue of my role, the soonest due first',
    description: "The minister's `overdue` view shows the clerks' overdue tasks too. `done` gives the newest first.",
    who: 'staff',
    query: pageQuery.extend({
      view: z.enum(Object.keys(views) as (keyof typeof views)[]).default('open'),
      kind: z.enum(kinds).optional(),
      subjectId: id.optional(),
    }),
    reply: pageOf(taskOut),
    async handle(deps, { caller, query }) {
      const { view, kind, subjectId } = query;
      const role = caller.role === 'minister' && view === 'overdue' ? undefined : caller.role;
      const order: ['openedAt' | 'dueAt', 'asc' | 'desc'] = view === 'done' ? ['openedAt', 'desc'] : ['dueAt', 'asc'];
      const page = await readPage(query, order, ({ where, ...rest }) =>
        deps.db.task.findMany({ ...rest, where: { ...where, ...views[view](caller), role, kind, subjectId } }),
      );
      return { ...page, items: await showTasks(deps, page.items) };
    },
  }),
  route({
    ...onTask,
    id: 'getTask',
    method: 'get',
    path: '/tasks/{id}',
    summary: 'One task',
    handle: async (deps, { params }) => showTask(deps, found(await deps.db.task.findUnique({ where: params }))),
  }),
  route({
    ...onTask,
    id: 'claimTask',
    method: 'put',
    path: '/tasks/{id}/claim',
    summary: 'Claim a task, so that nobody else works on it',
    handle: async (deps, { caller, params }) =>
      showTask(deps, await changeTask(deps, caller, params.id, () => ({ claimedBy: caller.id }))),
  }),
  route({
    ...onTask,
    id: 'releaseTask',
    method: 'delete',
    path: '/tasks/{id}/claim',
    summary: 'Give a claimed task back to the queue',
    handle: async (deps, { caller, params }) =>
      showTask(deps, await changeTask(deps, caller, params.id, () => ({ claimedBy: null }))),
  }),
  route({
    ...onTask,
    id: 'completeTask',
    method: 'post',
    path: '/tasks/{id}/completion',
    summary: 'Complete a task with one of its choices, such as `accept`, or `reject` with a reason',
    body: z.strictObject({ outcome: z.enum(outcomes), note: text(5000).optional(), date: day.optional() }),
    handle: async (deps, { caller, params, body }) => showTask(deps, await completeTask(deps, caller, params.id, body)),
  }),
];
