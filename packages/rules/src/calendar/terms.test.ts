import { expect, test } from '@jest/globals';
import Holidays from 'date-holidays';
import { addDays, endOfDay, isWeekend, noonOf, parseDay, startOfDay, warsawDay } from './days.ts';
import { isDayOff } from './holidays.ts';
import { endOfWait, lastDayOfTerm } from './terms.ts';

test.each([
  ['2024-12-10', { days: 14 }, '2024-12-24', 'not yet a holiday'],
  ['2025-12-10', { days: 14 }, '2025-12-29', 'three holidays, then a weekend'],
  ['2018-10-29', { days: 14 }, '2018-11-13', 'the one-off holiday'],
  ['2026-03-23', { days: 14 }, '2026-04-07', 'Easter Monday'],
  ['2026-05-28', { days: 7 }, '2026-06-05', 'Corpus Christi'],
  ['2026-12-30', { days: 7 }, '2027-01-07', 'Epiphany'],
  ['2009-12-30', { days: 7 }, '2010-01-06', 'before Epiphany was a holiday'],
  ['2026-06-15', { months: 1 }, '2026-07-15', 'the matching day'],
  ['2028-01-31', { months: 1 }, '2028-02-29', "the month's last day"],
  ['2025-12-31', { months: 2 }, '2026-03-02', "the month's last day, a Saturday"],
])('art. 12: from %s, %j ends with %s (%s)', (from, term, lastDay) => {
  expect(lastDayOfTerm(from, term)).toBe(lastDay);
});

test("the operator's holidays move a last day too", () => {
  expect(lastDayOfTerm('2026-06-05', { days: 7 }, ['2026-06-12', '2026-06-15'])).toBe('2026-06-16');
});

test("the portal's own waits end with their last day, even at Christmas", () => {
  expect(endOfWait(new Date('2025-11-25T10:00Z'), 30)).toEqual(new Date('2025-12-25T23:00Z'));
});

test('the weekdays off from 2011 to 2099 are those of the date-holidays package, and the one-off day of 2018', () => {
  const poland = new Holidays('PL', { types: ['public'] });
  const [ours, theirs] = [[], []];
  for (let day = '2011-01-01'; day < '2100'; day = addDays(day, 1)) if (isDayOff(day)) ours.push(day);
  for (let year = 2011; year < 2100; year++)
    theirs.push(...poland.getHolidays(year).map(({ date }) => date.slice(0, 10)));
  const onWeekdays = (days) => days.filter((day) => !isWeekend(day));
  expect(onWeekdays(ours)).toEqual(onWeekdays([...theirs, '2018-11-12'].sort()));
});

test.each([
  ['2026-03-29', '2026-03-28T23:00Z', '2026-03-29T10:00Z', '2026-03-29T22:00Z'],
  ['2026-10-25', '2026-10-24T22:00Z', '2026-10-25T11:00Z', '2026-10-25T23:00Z'],
])('the clocks change on %s, and it still has its own start, noon and end', (day, ...instants) => {
  expect([startOfDay(day), noonOf(day), endOfDay(day)]).toEqual(instants.map((instant) => new Date(instant)));
  expect([warsawDay(endOfDay(day).getTime() - 1), warsawDay(endOfDay(day))]).toEqual([day, addDays(day, 1)]);
});

test.each(['2026-02-29', '2026-13-01', '2026-1-5', '05.01.2026', ''])('"%s" is not a day', (typed) => {
  expect(parseDay(typed)).toBeUndefined();
});
