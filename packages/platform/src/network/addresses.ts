import type { Config } from '../config.ts';
import { keyedDigest } from '../secrets.ts';

export const internalHeader = 'x-portal-internal';

/** Proves that a request comes from one of the portal's own processes. */
export function internalKey({ PORTAL_SECRET }: Pick<Config, 'PORTAL_SECRET'>): string {
  return keyedDigest(PORTAL_SECRET, 'internal');
}

export function addressesOf({ PORTAL_SERVICE_URLS }: Config, service: string): string[] {
  const urls = PORTAL_SERVICE_URLS.filter((entry) => entry.service === service).map(({ url }) => url);
  if (urls.length === 0) {
    throw new Error(
      `Check the settings: ${service} does not run in this process, so PORTAL_SERVICE_URLS must have ${service}=http://…`,
    );
  }
  return urls;
}

/** Each call gives all the copies, starting from the next one in turn. */
export function inRotation<T>(copies: readonly T[]): () => T[] {
  let turn = 0;
  return () => {
    turn = (turn + 1) % copies.length;
    return [...copies.slice(turn), ...copies.slice(0, turn)];
  };
}
