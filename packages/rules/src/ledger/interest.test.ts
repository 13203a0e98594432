import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { addDays } from '../calendar/days.ts';
import { interestOn, reducedRateUntil } from './interest.ts';
import { ratesWith, statutoryRates } from './rates.ts';

test.each([
  [10_000, '2026-01-20', '2026-04-20', 265],
  [1000, '2025-05-02', '2025-05-31', 11],
  [1000, '2025-05-03', '2025-05-31', 10],
  [3000, '2015-12-31', '2020-03-30', 1020],
  [6000, '2022-03-08', '2022-06-08', 180],
  [1000, '2026-03-10', '2026-04-09', 0],
  [1000, '2026-03-10', '2026-04-10', 9],
  [1_000_000, '2025-05-03', '2025-05-05', 0],
  [1000, '2026-03-10', '2026-01-01', 0],
])('art. 53: %d zł due on %s and paid on %s bears %d zł', (zloty, due, paid, interest) => {
  expect(interestOn({ amount: zloty * 100, due, paid }).interest).toBe(interest * 100);
});

const arrear = { amount: 1_000_000, due: '2026-01-20', paid: '2026-04-20' };

test('the working shows each period and its rate', () => {
  expect(interestOn(arrear).periods).toEqual([
    { from: '2026-01-21', to: '2026-03-04', days: 43, percent: 11, accrued: 12959 },
    { from: '2026-03-05', to: '2026-04-20', days: 47, percent: 10.5, accrued: 13521 },
  ]);
});

test('art. 56a and 56b: the reduced rate is half, and the raised rate 150%', () => {
  expect(interestOn({ ...arrear, rate: 'reduced' })).toMatchObject({ interest: 13200, basis: 'art. 56a' });
  expect(interestOn({ ...arrear, rate: 'raised' })).toMatchObject({ interest: 39700, basis: 'art. 56b' });
});

test('the threshold and the rounding look at the exact sum', () => {
  const yearAt8 = (amount) => interestOn({ amount, due: '2017-01-02', paid: '2018-01-02' }).interest;
  expect([10875, 10876, 11874, 11875].map(yearAt8)).toEqual([0, 900, 900, 1000]);
});

test("the operator's rate applies from its day", () => {
  const rates = ratesWith([{ from: '2026-04-11', percent: 20 }]);
  expect(interestOn(arrear, { rates }).periods.at(-1)).toMatchObject({ days: 10, percent: 20, accrued: 5479 });
});

test('a day before the first known rate is refused, not counted as free', () => {
  expect(() => interestOn({ ...arrear, due: '2015-12-30' })).toThrow('No interest rate is known for 2015-12-31');
});

test('art. 56a: only a correction within six months earns seven days at the reduced rate', () => {
  expect(reducedRateUntil({ filingDeadline: '2026-01-20', corrected: '2026-07-20' })).toBe('2026-07-27');
  expect(reducedRateUntil({ filingDeadline: '2026-01-20', corrected: '2026-07-21' })).toBeUndefined();
});

test('the periods add up to what counting day by day gives', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e9 }), fc.nat(4000), fc.nat(900), (amount, start, length) => {
      const due = addDays('2016-01-01', start);
      const paid = addDays(due, length);
      const { interest, lastDayToPay } = interestOn({ amount, due, paid });
      let halfPercentDays = 0;
      for (let day = paid; day > lastDayToPay; day = addDays(day, -1)) {
        halfPercentDays += 2 * statutoryRates.findLast(({ from }) => from <= day).percent;
      }
      const zloty = (amount * halfPercentDays) / (2 * 100 * 365 * 100);
      expect(interest).toBe(zloty <= 8.7 ? 0 : Math.round(zloty) * 100);
    }),
  );
});
