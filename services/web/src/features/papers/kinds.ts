import type { Schemas } from '@portal/client';

export type PaperKind = NonNullable<Schemas['Procedure']['claim']['kind']>;

/** What each kind of paper states besides its account. */
const parts = {
  power: ['person', 'power', 'days'],
  'end-power': ['person', 'power'],
  'name-attorney': ['person', 'case'],
  appointment: ['person', 'replace'],
  'end-access': ['person'],
  consent: [],
  'withdraw-consent': [],
  block: ['person', 'representative'],
  unblock: ['person'],
} satisfies Record<PaperKind, Part[]>;

type Part = 'person' | 'power' | 'days' | 'case' | 'replace' | 'representative';

export const isPaperKind = (kind: string): kind is PaperKind => Object.hasOwn(parts, kind);

export const has = (kind: PaperKind, part: Part): boolean => (parts[kind] as Part[]).includes(part);

/** What a form starts with is named by ids, so that no number or name is in the address. */
export function paperPath(
  kind: PaperKind | 'declaration' | 'petition',
  known: { account?: string; person?: string; case?: string; power?: string },
): string {
  return `/desk/papers/new/${kind}?${new URLSearchParams(Object.entries(known).filter(([, value]) => value))}`;
}
