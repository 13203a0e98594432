export interface PersonName {
  givenName: string;
  surname: string;
}

/** Case, spacing and Unicode form do not tell names apart. Diacritics do. */
export function normaliseName(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s*\p{Pd}\s*/gu, '-')
    .replace(/[’ʼ]/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** § 3 ust. 2: the first given name and the surname must be the register's. */
export function namesMatch(claimed: PersonName, registered: PersonName): boolean {
  const firstName = ({ givenName }: PersonName) => normaliseName(givenName).split(' ')[0];
  return (
    firstName(claimed) === firstName(registered) && normaliseName(claimed.surname) === normaliseName(registered.surname)
  );
}
