import type { Form } from '../forms/form.ts';
import type { VerifyOptions } from '../signatures/verify.ts';

export type Job = { bytes: Uint8Array } & (
  | { kind: 'check'; forms: readonly Form[] }
  | { kind: 'outline' }
  | { kind: 'verify'; options: Omit<VerifyOptions, 'detached'> }
);

export type Reply = { result: unknown } | { error: string };

export class DeadlinePassed extends Error {}
