import type { Form } from '../forms/form.ts';
import type { VerifyOptions } from '../signatures/verify.ts';

export interface ThreadVerifyOptions extends Omit<VerifyOptions, 'detached'> {
  /** The one file that a detached signature may cover, under whatever name. */
  detached?: Uint8Array;
}

export type Job = { bytes: Uint8Array } & (
  | {
      kind: 'check';
      /** Left out, on the way to a thread, when they are those of its last check. */
      forms?: readonly Form[];
    }
  | { kind: 'outline'; maxFields?: number }
  | { kind: 'import' }
  | { kind: 'verify'; options: ThreadVerifyOptions }
);

/** The answer to a batch of jobs: a result for each, or the first failure. */
export type Reply = { results: unknown[] } | { error: string };

export interface ThreadSettings {
  /** The thread gives way to the others when the cores are busy. */
  background?: boolean;
}

export class DeadlinePassed extends Error {}

export const sizeOf = (jobs: Job[]): number => jobs.reduce((sum, { bytes }) => sum + bytes.length, 0);
