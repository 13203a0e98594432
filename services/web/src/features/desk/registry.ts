import type { Localised } from '@portal/rules';
import { lazy } from 'react';
import type { Outcome, Task, TaskKinds } from './task-kind.ts';

const declared = import.meta.glob<TaskKinds>('../*/task-kinds.ts', { eager: true, import: 'default' });

export const taskKinds: TaskKinds = Object.assign({}, ...Object.values(declared));

export const taskViews = new Map(Object.entries(taskKinds).map(([kind, { view }]) => [kind, view && lazy(view)]));

/** A kind that no feature describes still works, under the API's own words. */
const asIs = (code: string): Localised => ({ pl: code, en: code });

export const titleOf = ({ kind }: Task): Localised => taskKinds[kind]?.title ?? asIs(kind);

export function wordsFor({ kind }: Task, outcome: Outcome): { label: Localised; hint?: Localised; asks?: Localised } {
  return taskKinds[kind]?.outcomes?.[outcome] ?? { label: asIs(outcome) };
}
