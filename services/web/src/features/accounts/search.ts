import type { Schemas } from '@portal/client';

type Account = Pick<Schemas['Account'], 'name' | 'role' | 'holder'>;

/** So that `zuraw` finds Żuraw, and `856-734` a NIP. */
const plain = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replaceAll('ł', 'l')
    .replace(/[\p{M}\p{Pd}]/gu, '')
    .replace(/\bpl(?=\s*\d)/, '');

const byName = new Intl.Collator('pl', { numeric: true });

/** The accounts that have every typed word in their name or numbers: the user's own first, then by name. */
export function search<Found extends Account>(accounts: readonly Found[], typed: string): Found[] {
  const words = plain(typed).split(/\s+/);
  return accounts
    .filter(({ name, holder }) => {
      const text = plain([name, holder?.nip, holder?.pesel].join(' '));
      return words.every((word) => text.includes(word));
    })
    .sort((a, b) => Number(b.role === 'owner') - Number(a.role === 'owner') || byName.compare(a.name, b.name));
}
