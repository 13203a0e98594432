import { AsyncLocalStorage } from 'node:async_hooks';
import pino, { type Logger } from 'pino';
import type { Config } from './config.ts';

export type Log = Logger;

/** Holds the request's id for every line logged while it is served. */
export const requestIds = new AsyncLocalStorage<string>();

/** Libraries hang whole clients and rows on their errors, and Prisma's messages quote a query's arguments. */
function briefly(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const { name, message, stack = '', code, cause } = error as NodeJS.ErrnoException;
  const gist = message
    .trim()
    .split('\n')
    .at(-1)
    ?.replace(/\d{10,11}/g, '…');
  return {
    name,
    code,
    message: gist,
    at: stack
      .match(/^ +at .*/gm)
      ?.slice(0, 6)
      .map((frame) => frame.trim()),
    cause: briefly(cause),
  };
}

export function createLog({ LOG_LEVEL, LOG_FILE }: Pick<Config, 'LOG_LEVEL' | 'LOG_FILE'>): Log {
  return pino(
    {
      level: LOG_LEVEL,
      base: undefined,
      serializers: { err: briefly },
      mixin: () => ({ requestId: requestIds.getStore() }),
    },
    pino.destination({ dest: LOG_FILE ?? 1, mkdir: true, sync: false }),
  );
}
