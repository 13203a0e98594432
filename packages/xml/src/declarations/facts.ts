import type { WarsawDay } from '@portal/rules';
import type { XmlElement } from 'libxml2-wasm';
import { textAt } from '../documents/tree.ts';
import type { Form } from '../forms/form.ts';
import { dueDate, type PeriodParts, periodLabel, readPeriod } from './period.ts';

/** What a declaration says of itself, as far as it can be read even from an invalid one. */
export interface DeclarationFacts {
  taxpayer: { nip: string | null; pesel: string | null; name: string | null };
  /** `2026`, `2026-Q1`, `2026-01`, `2026-01-31` or `2026-01-01/2026-01-31`. */
  period: string | null;
  periodParts: PeriodParts | null;
  purpose: 'original' | 'correction' | null;
  /** `CelZlozenia` as written. Its meaning differs by form. */
  purposeCode: number | null;
  /** Whole złoty, as is `refundClaimed`. */
  amountDue: number | null;
  refundClaimed: number | null;
  /** Not yet moved off a day off. */
  dueDate: WarsawDay | null;
}

export const noFacts: DeclarationFacts = {
  taxpayer: { nip: null, pesel: null, name: null },
  period: null,
  periodParts: null,
  purpose: null,
  purposeCode: null,
  amountDue: null,
  refundClaimed: null,
  dueDate: null,
};

export function readFacts(root: XmlElement, form: Form): DeclarationFacts {
  const text = (path?: string) => (path && textAt(root, path)?.slice(0, 500).replace(/\s+/g, ' ')) || null;
  const whole = (path?: string) => (/^[+-]?\d+(\.0*)?$/.test(text(path) ?? '') ? Number(text(path)) : null);
  const { nip, pesel, name } = form.taxpayer;
  const periodParts = readPeriod(root, form);
  const purposeCode = whole(form.purpose?.path);
  const purpose = purposeCode === form.purpose?.original ? 'original' : 'correction';
  return {
    taxpayer: { nip: text(nip), pesel: text(pesel), name: name.map(text).filter(Boolean).join(' ') || null },
    period: periodParts && periodLabel(periodParts),
    periodParts,
    purpose: purposeCode === null ? null : purpose,
    purposeCode,
    amountDue: whole(form.amountDue),
    refundClaimed: whole(form.refundClaimed),
    dueDate: periodParts && dueDate(periodParts, form),
  };
}
