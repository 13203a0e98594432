import { addDays, dayOf, parseDay, type WarsawDay } from '@portal/rules';
import type { XmlElement } from 'libxml2-wasm';
import { textAt } from '../documents/tree.ts';
import type { Form } from '../forms/form.ts';

/** A period in the fields that its form has. */
export interface PeriodParts {
  year?: number;
  month?: number;
  quarter?: number;
  from?: string;
  to?: string;
  date?: string;
}

function partsOfLabel(label: string): [string, string | undefined][] {
  if (parseDay(label)) return [['date', label]];
  const [, year, quarter, month] = /^(\d{4})(?:-Q(\d)|-(\d\d))?$/.exec(label) ?? [];
  return Object.entries({ year, quarter, month });
}

export function readPeriod(root: XmlElement, form: Form): PeriodParts | null {
  const parts = Object.entries(form.period)
    .flatMap(([part, path]): [string, string | undefined][] => {
      const text = textAt(root, path);
      return part === 'label' && text ? partsOfLabel(text) : [[part, text]];
    })
    // An XML date may carry a time zone, which does not make it another day.
    .map(([part, text]) => [
      part,
      /^(year|month|quarter)$/.test(part) ? Number.parseInt(text ?? '', 10) : text?.slice(0, 10),
    ])
    .filter(([, value]) => value);
  return parts.length > 0 ? Object.fromEntries(parts) : null;
}

/** One spelling for each period, so that two declarations for the same one compare equal. */
export function periodLabel({ year, month, quarter, from, to, date }: PeriodParts): string | null {
  if (date) return date;
  if (from && to) return `${from}/${to}`;
  if (!year) return null;
  if (month) return `${year}-${String(month).padStart(2, '0')}`;
  return quarter ? `${year}-Q${quarter}` : String(year);
}

function lastDay({ year, month, quarter, to, date }: PeriodParts): WarsawDay | undefined {
  const lastMonth = month ?? (quarter ?? 4) * 3;
  if (date || to || !year) return parseDay(date ?? to ?? '');
  return year >= 1900 && year < 2900 && lastMonth >= 1 && lastMonth <= 12 ? dayOf(year, lastMonth + 1, 0) : undefined;
}

/** Before art. 12 § 5 moves it off a day off. */
export function dueDate(period: PeriodParts, { due }: Form): WarsawDay | null {
  const end = lastDay(period);
  if (!end || !due) return null;
  if ('days' in due) return addDays(end, due.days);
  const [year, month] = [Number(end.slice(0, 4)), Number(end.slice(5, 7)) + due.months];
  const daysInMonth = Number(dayOf(year, month + 1, 0).slice(8));
  return dayOf(year, month, Math.min(due.day, daysInMonth));
}
