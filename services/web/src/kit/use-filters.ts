import { useEffect, useState } from 'react';
import { useSearchParams } from 'react-router';
import type { Bound } from './fields.tsx';

interface Filters<Name extends string> {
  values: Partial<Record<Name, string>>;
  field(name: Name): Bound<string>;
}

/** Filters that live in the address, so that back, reload and links keep them. Never for a name, NIP or PESEL. */
export function useFilters<Name extends string>(...names: Name[]): Filters<Name> {
  const [search, setSearch] = useSearchParams();
  // The address follows a moment late, and a date field that is set back meanwhile forgets the digits typed so far.
  const [typed, setTyped] = useState(search);
  useEffect(() => setTyped(search), [search]);
  const set = (name: Name, value: string) => {
    const next = new URLSearchParams(typed);
    if (value) next.set(name, value);
    else next.delete(name);
    setTyped(next);
    setSearch(next, { replace: true, preventScrollReset: true, flushSync: true });
  };
  return {
    values: Object.fromEntries(names.map((name) => [name, search.get(name) || undefined])) as Filters<Name>['values'],
    field: (name) => ({ name, value: typed.get(name) ?? '', onChange: (value) => set(name, value) }),
  };
}
