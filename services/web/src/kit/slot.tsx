import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { useSession } from '../api/session.ts';
import { admits, type Lazy, type Slots } from '../app/feature.ts';
import { cards } from '../app/features.ts';
import { Loading } from './states.tsx';

const lazyCards = cards.map((entry, key) => ({ ...entry, key, Card: lazy(entry.card as Lazy) as ComponentType }));

/** The cards that features have declared for this place. `quiet` shows nothing while they load. */
export function Slot<Name extends keyof Slots>({
  name,
  quiet,
  ...props
}: { name: Name; quiet?: boolean } & Slots[Name]): ReactNode {
  const { profile } = useSession();
  return (
    <Suspense fallback={quiet ? <span aria-busy="true" hidden /> : <Loading />}>
      {lazyCards
        .filter((entry) => entry.slot === name && admits(entry.for ?? 'public', profile?.role))
        .map(({ key, Card }) => (
          <Card key={key} {...props} />
        ))}
    </Suspense>
  );
}
