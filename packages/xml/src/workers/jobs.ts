import type { Form } from '../forms/form.ts';
import type { VerifyOptions } from '../signatures/verify.ts';

export interface ThreadVerifyOptions extends Omit<VerifyOptions, 'detached'> {
  /** The one file that a detached signature may cover, under whatever name. */
  detached?: Uint8Array;
}

export type Job = { bytes: Uint8Array } & (
  | { kind: 'check'; forms: readonly Form[] }
  | { kind: 'outline'; maxFields?: number }
  | { kind: 'import' }
  | { kind: 'verify'; options: ThreadVerifyOptions }
);

export type Reply = { result: unknown } | { error: string };

export class DeadlinePassed extends Error {}
