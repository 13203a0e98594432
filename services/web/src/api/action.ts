import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import { isFinal, queryClient } from './queries.ts';

export type OnceHeaders = { 'Idempotency-Key': string };

const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Something that the user does. Pass `headers` on to a POST: a second try after a lost reply then carries the same
 * key, and is not done twice. Success refreshes every query.
 */
export function useAction<Result, Input = void>(
  act: (input: Input, headers: OnceHeaders) => Promise<Result>,
  onDone?: (result: Result, input: Input) => unknown,
): UseMutationResult<Result, Error, Input> {
  const key = useRef(newKey());
  return useMutation({
    mutationFn: (input: Input) => act(input, { 'Idempotency-Key': key.current }),
    async onSuccess(result, input) {
      key.current = newKey();
      await onDone?.(result, input);
      void queryClient.invalidateQueries();
    },
    onError(error) {
      if (isFinal(error)) key.current = newKey();
    },
  });
}
