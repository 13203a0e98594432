import { useSearchParams } from 'react-router';
import type { Bound } from './fields.tsx';

interface Filters<Name extends string> {
  values: Partial<Record<Name, string>>;
  field(name: Name): Bound<string>;
}

/** Filters that live in the address, so that back, reload and links keep them. Never for a name, NIP or PESEL. */
export function useFilters<Name extends string>(...names: Name[]): Filters<Name> {
  const [search, setSearch] = useSearchParams();
  const set = (name: Name, value: string) => {
    const next = new URLSearchParams(location.search);
    if (value) next.set(name, value);
    else next.delete(name);
    setSearch(next, { replace: true, preventScrollReset: true, flushSync: true });
  };
  return {
    values: Object.fromEntries(names.map((name) => [name, search.get(name) || undefined])) as Filters<Name>['values'],
    field: (name) => ({ name, value: search.get(name) ?? '', onChange: (value) => set(name, value) }),
  };
}
