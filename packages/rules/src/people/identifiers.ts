export type Pesel = string & { readonly brand: 'Pesel' };
export type Nip = string & { readonly brand: 'Nip' };
export type TaxIdentifier = { kind: 'pesel'; value: Pesel } | { kind: 'nip'; value: Nip };

const peselWeights = [1, 3, 7, 9, 1, 3, 7, 9, 1, 3];
const nipWeights = [6, 5, 7, 2, 3, 4, 5, 6, 7];

function weightedSum(digits: string, weights: number[]): number {
  return weights.reduce((sum, weight, index) => sum + weight * Number(digits[index]), 0);
}

export function peselCheckDigit(digits: string): number {
  return (10 - (weightedSum(digits, peselWeights) % 10)) % 10;
}

/** 10 means that no NIP starts with these digits. */
export function nipCheckDigit(digits: string): number {
  return weightedSum(digits, nipWeights) % 11;
}

function withoutSeparators(typed: string): string {
  return typed.normalize('NFKC').replace(/[\s\p{Pd}\p{Cf}]/gu, '');
}

export function parsePesel(typed: string): Pesel | undefined {
  const digits = withoutSeparators(typed);
  return /^\d{11}$/.test(digits) && peselCheckDigit(digits) === Number(digits[10]) ? (digits as Pesel) : undefined;
}

export function parseNip(typed: string): Nip | undefined {
  const digits = withoutSeparators(typed).replace(/^PL/i, '');
  return /^\d{10}$/.test(digits) && nipCheckDigit(digits) === Number(digits[9]) ? (digits as Nip) : undefined;
}

/** A NIP or a PESEL as people type it, such as `PL 856-734-62-15`. */
export function parseTaxIdentifier(typed: string): TaxIdentifier | undefined {
  const pesel = parsePesel(typed);
  if (pesel) return { kind: 'pesel', value: pesel };
  const nip = parseNip(typed);
  return nip && { kind: 'nip', value: nip };
}
