import { parseDay } from '../calendar/days.ts';
import type { Groszy } from './money.ts';

/** For each matter, the symbol that the portal writes in a title, and what it takes for one. */
const TAXES: Record<string, { symbol: string; written: RegExp }> = {
  pcc: { symbol: 'PCC', written: /(?<!\p{L})PCC(?!\p{L})/iu },
  vat: { symbol: 'VAT', written: /(?<!\p{L})(VAT|JPK[_ -]?V7)/iu },
  pit: { symbol: 'PIT', written: /(?<!\p{L})PIT(?!\p{L})/iu },
  cit: { symbol: 'CIT', written: /(?<!\p{L})CIT(?!\p{L})/iu },
  inheritance: { symbol: 'SD', written: /(?<!\p{L})(SD(?!\p{L})|spadk|darowizn)/iu },
  'tax-card': { symbol: 'KP', written: /(?<!\p{L})(KP(?!\p{L})|kart[ayę] podatkow)/iu },
};

/** Each spelling of a period, and how a declaration labels the same one. `26M01` and its kin are a tax transfer's. */
const PERIODS: [RegExp, string][] = [
  [/\b(20\d\d-\d\d-\d\d|20\d\d-Q[1-4]|20\d\d-(?:0[1-9]|1[0-2]))\b/, '$1'],
  [/\b(\d\d)\.(\d\d)\.(20\d\d)\b/, '$3-$2-$1'],
  [/\b(0[1-9]|1[0-2])[./](20\d\d)\b/, '$2-$1'],
  [/\b(\d\d)M(0[1-9]|1[0-2])\b/, '20$1-$2'],
  [/\b(\d\d)K0?([1-4])\b/, '20$1-Q$2'],
  [/\b(\d\d)J(\d\d)(\d\d)\b/, '20$1-$3-$2'],
  [/\b(\d\d)R\b/, '20$1'],
  [/\b(20\d\d)\b/, '$1'],
];

function periodIn(title: string): string | undefined {
  for (const [spelling, label] of PERIODS) {
    const period = spelling.exec(title)?.[0].replace(spelling, label);
    if (period) return period.length < 10 ? period : parseDay(period);
  }
  return undefined;
}

/** Art. 62 § 1: the tax that a payment names, and its period. A title that names two taxes names none. */
export function namedInTitle(title: string): { tax?: string; period?: string } {
  const [tax, other] = Object.keys(TAXES).filter((code) => TAXES[code]?.written.test(title));
  return tax && !other ? { tax, period: periodIn(title.toUpperCase()) } : {};
}

/** A title from which the portal reads back the payer, the tax and the period. */
export function transferTitle(identifier: string, tax: string, period?: string): string {
  const symbol = TAXES[tax]?.symbol;
  return [identifier, symbol, symbol && period && periodIn(period)].filter(Boolean).join(' ');
}

export interface TransferOrder {
  recipient: string;
  account: string;
  amount: Groszy;
  title: string;
}

/** The text of a QR code in the layout of the Polish Bank Association (ZBP), whose amount has room for six digits. */
export function transferCode({ recipient, account, amount, title }: TransferOrder): string | undefined {
  if (amount > 999_999) return undefined;
  const field = (text: string, length: number) => text.replaceAll('|', ' ').slice(0, length).trim();
  const sum = String(amount).padStart(6, '0');
  return ['', 'PL', account, sum, field(recipient, 20), field(title, 32), '', '', ''].join('|');
}
