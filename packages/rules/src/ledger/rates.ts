import type { WarsawDay } from '../calendar/days.ts';

/** A yearly rate of late-payment interest, in force from its day until the next one's. */
export interface DatedRate {
  from: WarsawDay;
  /** At most two decimal places. */
  percent: number;
}

/** Art. 56 § 1, as announced in Monitor Polski. The start dates are from a secondary source. */
export const statutoryRates: readonly DatedRate[] = Object.entries({
  '2016-01-01': 8,
  '2022-02-09': 8.5,
  '2022-03-09': 10,
  '2022-04-07': 12,
  '2022-05-06': 13.5,
  '2022-06-09': 15,
  '2022-07-08': 16,
  '2022-09-08': 16.5,
  '2023-09-07': 15,
  '2023-10-05': 14.5,
  '2025-05-08': 13.5,
  '2025-07-03': 13,
  '2025-09-04': 12.5,
  '2025-10-09': 12,
  '2025-11-06': 11.5,
  '2025-12-04': 11,
  '2026-03-05': 10.5,
}).map(([from, percent]) => ({ from: from as WarsawDay, percent }));

/** A notice published after this day is not in the table. */
export const ratesCheckedOn = '2026-10-08' as WarsawDay;

/** The statutory rates with the operator's, oldest first. On the same day the operator's wins. */
export function ratesWith(added: readonly DatedRate[]): DatedRate[] {
  const byDay = new Map([...statutoryRates, ...added].map((rate) => [rate.from, rate]));
  return [...byDay.values()].sort((a, b) => (a.from < b.from ? -1 : 1));
}
