import { formatMoney, groszy, type Language, type Localised, parseDay } from '@portal/rules';

export interface Formats {
  language: Language;
  /** Picks from a `Localised` that the API or the rules give. */
  text(localised: Localised): string;
  /** Of a `YYYY-MM-DD` day, or of an instant, in Warsaw. */
  day(dayOrInstant: string): string;
  instant(instant: string): string;
  time(instant: string): string;
  /** Of a declaration: `2026`, `2026-Q1`, `2026-01` or a day. */
  period(period: string): string;
  money(groszy: number): string;
  zloty(wholeZloty: number): string;
  size(bytes: number): string;
}

export function formatsFor(language: Language): Formats {
  const locale = language === 'pl' ? 'pl-PL' : 'en-GB';
  const dates = (options: Intl.DateTimeFormatOptions) => {
    const format = new Intl.DateTimeFormat(locale, { timeZone: 'Europe/Warsaw', ...options });
    // A bare day is read as midnight UTC, which is the same day in Warsaw.
    return (text: string) => format.format(new Date(text));
  };
  const number = (value: number) => value.toLocaleString(locale, { maximumFractionDigits: 1 });
  const [day, month] = [dates({ dateStyle: 'long' }), dates({ month: 'long', year: 'numeric' })];
  return {
    language,
    text: (localised) => localised[language],
    day,
    period(period) {
      if (parseDay(period)) return day(period);
      if (parseDay(`${period}-01`)) return month(period);
      return period.replace(/^(\d{4})-Q(\d)$/, language === 'pl' ? '$2. kwartał $1' : 'Q$2 $1');
    },
    instant: dates({ dateStyle: 'long', timeStyle: 'short' }),
    time: dates({ timeStyle: 'medium' }),
    money: (amount) => formatMoney(groszy(amount), language).replace(' zł', '\u00a0zł'),
    zloty: (amount) => `${amount.toLocaleString(locale, { useGrouping: true })}\u00a0zł`,
    size: (bytes) =>
      bytes < 2 ** 20 ? `${number(Math.ceil(bytes / 1024))}\u00a0kB` : `${number(bytes / 2 ** 20)}\u00a0MB`,
  };
}
