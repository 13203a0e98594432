/** The one source of legal time. Sessions, leases and retries use real time instead. */
export interface Clock {
  now(): Date;
}

export const systemClock: Clock = { now: () => new Date() };
