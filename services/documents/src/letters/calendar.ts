import { addDays, type Language, type Localised, type remedies, type WarsawDay } from '@portal/rules';
import { createEvent, type DateArray } from 'ics';

const titles: Record<(typeof remedies)[number], Localised> = {
  appeal: { pl: 'Ostatni dzień na odwołanie', en: 'Last day to appeal' },
  complaint: { pl: 'Ostatni dzień na zażalenie', en: 'Last day to complain' },
  mending: { pl: 'Ostatni dzień na odpowiedź na wezwanie', en: 'Last day to answer the call' },
};

const asParts = (day: WarsawDay) => day.split('-').map(Number) as DateArray;

/** An all-day entry. It holds nothing of the letter's content, because calendars are often shared. */
export function calendarEntry(
  term: { letterId: string; reference: string; remedy: keyof typeof titles; lastDay: WarsawDay; url: string },
  language: Language,
): Buffer {
  const title = `${titles[term.remedy][language]} (${term.reference})`;
  const { value, error } = createEvent({
    uid: `${term.letterId}@portal-podatkowy`,
    productId: 'portal-podatkowy',
    title,
    description: term.url,
    start: asParts(term.lastDay),
    end: asParts(addDays(term.lastDay, 1)),
    alarms: [{ action: 'display', description: title, trigger: { days: 2, before: true } }],
  });
  if (!value) throw error;
  return Buffer.from(value);
}
