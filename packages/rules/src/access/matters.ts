import type { WarsawDay } from '../calendar/days.ts';

/** A matter outside the catalogue has no start date. */
export interface Matter {
  listedFrom?: WarsawDay | null;
}

/** § 12: an account covers a matter from the day on which it was listed. */
export function isListed({ listedFrom }: Matter, day: WarsawDay): boolean {
  return !!listedFrom && listedFrom <= day;
}
