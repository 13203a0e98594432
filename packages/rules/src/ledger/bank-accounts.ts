import { parseTaxIdentifier, type TaxIdentifier } from '../people/identifiers.ts';

const MICRO_ACCOUNT_PREFIX = '10100071222';
const MICRO_ACCOUNT_TAXES = ['pit', 'cit', 'vat'];

/** ISO 13616, for the 24 digits that follow them. 2521 spells PL. */
function checkDigits(digits: string): string {
  return String(98n - (BigInt(`${digits}252100`) % 97n)).padStart(2, '0');
}

/** Whether these are the 26 digits of a Polish account number (NRB), with the right check digits. */
export function isBankAccount(digits: string): boolean {
  return /^\d{26}$/.test(digits) && checkDigits(digits.slice(2)) === digits.slice(0, 2);
}

/** The 26 digits of an account as people type it, such as `PL 61 1090 …`. */
export function parseBankAccount(typed: string): string | undefined {
  const digits = typed.replace(/[\s\p{Pd}\p{Cf}]/gu, '').replace(/^PL/i, '');
  return isBankAccount(digits) ? digits : undefined;
}

export function formatBankAccount(digits: string): string {
  return digits.replace(/(?<=\d)(?=(\d{4})+$)/g, ' ');
}

/** Art. 61b: the holder's own account for paying tax (mikrorachunek). */
export function microAccountOf({ kind, value }: TaxIdentifier): string {
  const digits = `${MICRO_ACCOUNT_PREFIX}${kind === 'pesel' ? 1 : 2}${value}`.padEnd(24, '0');
  return checkDigits(digits) + digits;
}

export function holderOfMicroAccount(account: string): TaxIdentifier | undefined {
  const holder = parseTaxIdentifier(account.slice(14, account[13] === '1' ? 25 : 24));
  return holder && microAccountOf(holder) === account ? holder : undefined;
}

/** Any other tax goes to the tax office's own account. */
export function isPaidToMicroAccount(tax: string): boolean {
  return MICRO_ACCOUNT_TAXES.includes(tax.toLowerCase());
}

/** Whose payment it is: the micro-account's holder, else the one NIP or PESEL in the title. Otherwise a clerk must say. */
export function payerOf({ account, title }: { account: string; title: string }): TaxIdentifier | undefined {
  const holder = holderOfMicroAccount(account);
  if (holder) return holder;
  const written = /(?<!\d)(?:\d{10,11}|\d{3}[- ]\d{3}[- ]\d\d[- ]\d\d|\d{3}[- ]\d\d[- ]\d\d[- ]\d{3})(?!\d)/g;
  const named = (title.match(written) ?? []).flatMap((text) => parseTaxIdentifier(text) ?? []);
  return new Set(named.map(({ value }) => value)).size === 1 ? named[0] : undefined;
}
