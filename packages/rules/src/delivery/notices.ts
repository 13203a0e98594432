import { addDays, endOfDay, startOfDay, type WarsawDay, warsawDay } from '../calendar/days.ts';
import { endOfWait, lastDayOfTerm, type Term } from '../calendar/terms.ts';

export interface DeliveryCalendar {
  extraHolidays: readonly WarsawDay[];
  /** The statute does not say whether the day of deemed delivery moves off a day off. */
  deemedDayMoves: boolean;
}

export interface NoticeTerms {
  secondNoticeAt: Date;
  /** A second notice sent at this instant or later is too late. */
  secondNoticeBefore: Date;
  lastDay: WarsawDay;
  deemedAt: Date;
}

/** Art. 152a: a second notice once 7 days have passed, and deemed delivery 14 days from the first. */
export function noticeTerms(firstNoticeAt: Date, { extraHolidays, deemedDayMoves }: DeliveryCalendar): NoticeTerms {
  const first = warsawDay(firstNoticeAt);
  const lastDay = deemedDayMoves ? lastDayOfTerm(first, { days: 14 }, extraHolidays) : addDays(first, 14);
  return {
    secondNoticeAt: endOfWait(firstNoticeAt, 7),
    secondNoticeBefore: startOfDay(lastDay),
    lastDay,
    deemedAt: endOfDay(lastDay),
  };
}

/** Art. 144 § 3: a letter whose first notice cannot be sent for 3 days goes on paper. */
export function firstNoticeBefore(offeredAt: Date): Date {
  return endOfWait(offeredAt, 3);
}

export const letterKinds = ['decision', 'order', 'call', 'other'] as const;
export type LetterKind = (typeof letterKinds)[number];

export const remedies = ['appeal', 'complaint', 'mending'] as const;

/** What a delivered letter gives its party time for. */
export const remedyOf: Partial<Record<LetterKind, { remedy: (typeof remedies)[number]; term: Term; article: string }>> =
  {
    decision: { remedy: 'appeal', term: { days: 14 }, article: 'art. 223' },
    order: { remedy: 'complaint', term: { days: 7 }, article: 'art. 236' },
    call: { remedy: 'mending', term: { days: 7 }, article: 'art. 169' },
  };
