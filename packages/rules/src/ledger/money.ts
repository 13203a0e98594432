import type { Language } from '../language.ts';

/** Money, as a whole number of groszy. */
export type Groszy = number & { readonly brand: 'Groszy' };

export function groszy(amount: number): Groszy {
  if (!Number.isSafeInteger(amount)) throw new RangeError(`${amount} is not a whole number of groszy`);
  return (amount + 0) as Groszy; // adding zero turns -0 into 0
}

export function total(amounts: readonly Groszy[]): Groszy {
  return groszy(amounts.reduce((sum: number, amount) => sum + amount, 0));
}

/** Exact division of non-negative numbers, with a half rounded up. */
export function divideRounding(dividend: bigint, divisor: bigint): number {
  return Number((2n * dividend + divisor) / (2n * divisor));
}

/** `1 234,50 zł` or `1,234.50 zł`. */
export function formatMoney(amount: Groszy, language: Language): string {
  const [groupMark, decimalMark] = language === 'pl' ? ['\u00a0', ','] : [',', '.'];
  const digits = String(Math.abs(amount)).padStart(3, '0');
  const zloty = digits.slice(0, -2).replace(/\B(?=(\d{3})+$)/g, groupMark);
  return `${amount < 0 ? '-' : ''}${zloty}${decimalMark}${digits.slice(-2)} zł`;
}

export type DecimalMark = ',' | '.';

const AMOUNT_WITH = {
  ',': /^(\d{1,13}|[1-9]\d{0,2}(?:\.\d{3}){1,3})(?:,(\d+))?$/,
  '.': /^(\d{1,13}|[1-9]\d{0,2}(?:,\d{3}){1,3})(?:\.(\d+))?$/,
};

/**
 * An amount of złoty as people and banks write it: `1 234,50 zł`, `PLN 1,234.50`, `-12`, `(12.00)`.
 * `1,234` may be a thousand or a fraction, so it is ambiguous unless the decimal mark is known.
 */
export function parseMoney(typed: string, knownMark?: DecimalMark): Groszy | 'ambiguous' | undefined {
  const text = typed
    .normalize('NFKC')
    .replace(/zł\.?|zl|pln/i, '')
    .trim()
    .replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, '')
    .replace(/[−–]/, '-');
  const negative = /^-(.+)$|^(.+)-$|^\((.+)\)$/.exec(text);
  const unsigned = (negative ? negative.slice(1).join('') : text.replace(/^\+/, '')).trim();

  const readings = (['.', ','] as const).flatMap((mark) => {
    const [, whole, fraction = ''] = AMOUNT_WITH[mark].exec(unsigned) ?? [];
    return whole === undefined ? [] : [{ mark, whole: whole.replace(/\D/g, ''), fraction }];
  });
  const inDoubt = readings.length === 2 && /[.,]/.test(unsigned);
  if (inDoubt && !knownMark) return 'ambiguous';
  const reading = inDoubt ? readings.find(({ mark }) => mark === knownMark) : readings[0];
  // A fraction of a grosz is refused, unless it is only what a binary fraction leaves, as in 0.30000000000000004.
  if (!reading || !/^(0*$|0{6}|9{6})/.test(reading.fraction.slice(2))) return undefined;
  const amount = Number(reading.whole) * 100 + Math.round(Number(`0.${reading.fraction}`) * 100);
  return groszy(negative ? -amount : amount);
}
