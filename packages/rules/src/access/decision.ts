/** Every provision that a decision can rest on. */
export const bases = [
  '§ 2 ust. 1',
  '§ 3 ust. 1',
  '§ 3 ust. 2',
  '§ 3 ust. 2 pkt 1',
  '§ 3 ust. 2 pkt 2',
  '§ 4 pkt 1',
  '§ 4 pkt 2',
  '§ 5 pkt 1',
  '§ 5 pkt 2',
  '§ 6 ust. 1 pkt 1',
  '§ 6 ust. 1 pkt 2',
  '§ 6 ust. 2',
  '§ 7',
  '§ 7 ust. 1',
  '§ 7 ust. 2',
  '§ 7 ust. 3',
  '§ 7 ust. 3 pkt 1',
  '§ 7 ust. 3 pkt 2',
  '§ 8 pkt 1',
  '§ 8 pkt 2',
  '§ 9 ust. 1',
  '§ 9 ust. 2 pkt 1',
  '§ 9 ust. 2 pkt 2',
  '§ 10 ust. 1',
  '§ 10 ust. 2 pkt 1',
  '§ 10 ust. 2 pkt 2',
  '§ 10 ust. 2 pkt 3',
  '§ 11',
  '§ 12',
] as const;
export type Basis = (typeof bases)[number];

/** Everything that a refusal can name as missing. */
export const conditions = [
  'profile',
  'capacity',
  'filingCapacity',
  'grant',
  'owner',
  'primaryUser',
  'entityRole',
  'signingPower',
  'casePower',
  'deliveryConsent',
  'noServedAttorney',
  'unblocked',
  'unblockedByMinister',
  'listedMatter',
] as const;
export type Condition = (typeof conditions)[number];

export interface Decision {
  allowed: boolean;
  basis: Basis;
  /** What would change a refusal. Empty when allowed. */
  missing: Condition[];
}

/** Allows when every condition holds, and otherwise lists those that do not. */
export function decide(basis: Basis, needs: Partial<Record<Condition, boolean>> = {}): Decision {
  const missing = (Object.keys(needs) as Condition[]).filter((condition) => !needs[condition]);
  return { allowed: missing.length === 0, basis, missing };
}

export function refuse(basis: Basis, missing: Condition): Decision {
  return { allowed: false, basis, missing: [missing] };
}
