import type { Schemas } from '@portal/client';
import type { Localised } from '@portal/rules';
import type { Lazy } from '../../app/feature.ts';

export type Task = Schemas['Task'];
export type Outcome = Task['choices'][number]['outcome'];

interface TaskKind {
  role: Task['role'];
  title: Localised;
  /** What there is to judge. It stays on the page after the task is completed, to show what came of it. */
  view?: Lazy<{ task: Task }>;
  /** `asks` labels the note or date that the outcome needs. */
  outcomes?: Partial<Record<Outcome, { label: Localised; hint?: Localised; asks?: Localised }>>;
}

export type TaskKinds = Partial<Record<Task['kind'], TaskKind>>;

/** The default export of a feature's `task-kinds.ts`, which the desk finds by itself. */
export const defineTaskKinds = (kinds: TaskKinds): TaskKinds => kinds;
