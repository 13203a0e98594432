import { addDays, dayOf, isWeekend, type WarsawDay } from './days.ts';

/** Fixed holidays as `MM-DD`, each with the years in which it holds. */
const fixedHolidays: Record<string, { from?: number; to?: number }> = {
  '01-01': {},
  '01-06': { from: 2011 },
  '05-01': {},
  '05-03': {},
  '08-15': {},
  '11-01': {},
  '11-11': {},
  '11-12': { from: 2018, to: 2018 },
  '12-24': { from: 2025 },
  '12-25': {},
  '12-26': {},
};

/** Gauss's computus: the Sunday after the first full moon of spring. */
function easterSunday(year: number): WarsawDay {
  const century = Math.floor(year / 100);
  const lunarShift = 15 + century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const epact = (19 * (year % 19) + lunarShift) % 30;
  const toFullMoon = epact === 29 || (epact === 28 && year % 19 > 10) ? epact - 1 : epact;
  const weekday = new Date(Date.UTC(year, 2, 21 + toFullMoon)).getUTCDay();
  return dayOf(year, 3, 21 + toFullMoon + 7 - weekday);
}

function isHoliday(day: WarsawDay): boolean {
  const year = Number(day.slice(0, 4));
  const fixed = fixedHolidays[day.slice(5)];
  if (fixed && year >= (fixed.from ?? year) && year <= (fixed.to ?? year)) return true;
  const easter = easterSunday(year);
  const [easterMonday, corpusChristi] = [addDays(easter, 1), addDays(easter, 60)];
  return day === easterMonday || day === corpusChristi;
}

export function isDayOff(day: WarsawDay, extraHolidays: readonly WarsawDay[] = []): boolean {
  return isWeekend(day) || isHoliday(day) || extraHolidays.includes(day);
}
