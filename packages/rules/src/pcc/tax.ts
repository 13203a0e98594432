import type { WarsawDay } from '../calendar/days.ts';
import { lastDayOfTerm } from '../calendar/terms.ts';

export const pccTransactions = ['movables-sale', 'real-estate-sale', 'rights-sale', 'loan'] as const;
export type PccTransaction = (typeof pccTransactions)[number];

/** Art. 7 ust. 1 of the PCC Act. Rates are in thousandths, so that the arithmetic stays in integers. */
const rates: Record<PccTransaction, { perMille: number; basis: string }> = {
  'movables-sale': { perMille: 20, basis: 'art. 7 ust. 1 pkt 1 lit. a' },
  'real-estate-sale': { perMille: 20, basis: 'art. 7 ust. 1 pkt 1 lit. a' },
  'rights-sale': { perMille: 10, basis: 'art. 7 ust. 1 pkt 1 lit. b' },
  loan: { perMille: 5, basis: 'art. 7 ust. 1 pkt 4' },
};

const movablesExemptUpTo = 1000;

export interface PccTax {
  /** Whole złoty, as is `tax`. */
  base: number;
  ratePercent: number;
  tax: number;
  /** An exempt sale needs no declaration. */
  exempt: boolean;
  /** The provision of the PCC Act. */
  basis: string;
}

/** Art. 63 of the Tax Ordinance: under a half goes down, the rest up. */
function divideAndRound(amount: number, divisor: number): number {
  return Math.floor((amount + divisor / 2) / divisor);
}

/** The tax on a thing's market value, or on the sum lent. */
export function pccTax(transaction: PccTransaction, valueInGroszy: number): PccTax {
  if (!Number.isSafeInteger(valueInGroszy) || valueInGroszy < 0) {
    throw new RangeError(`A value must be a whole number of groszy, not ${valueInGroszy}`);
  }
  const { perMille, basis } = rates[transaction];
  const base = divideAndRound(valueInGroszy, 100);
  const ratePercent = perMille / 10;
  if (transaction === 'movables-sale' && base <= movablesExemptUpTo) {
    return { base, ratePercent, tax: 0, exempt: true, basis: 'art. 9 pkt 6' };
  }
  return { base, ratePercent, tax: divideAndRound(base * perMille, 1000), exempt: false, basis };
}

/** Art. 10 ust. 1 of the PCC Act: file and pay within 14 days of the contract. */
export function pccDeadline(contract: WarsawDay, extraHolidays: readonly WarsawDay[] = []): WarsawDay {
  return lastDayOfTerm(contract, { days: 14 }, extraHolidays);
}
