import type { ReactNode } from 'react';
import { Loaded, Need, useFormats, useGet, useMessages, usePortal, useProfile } from '../../kit/index.ts';
import { daysUntil, isNear } from './letter-parts.tsx';
import { messages } from './messages.ts';

/** Terms that run and have had no reply, the soonest first. */
export default function RunningTerms(): ReactNode {
  const [t, format, { today }, me] = [useMessages(messages), useFormats(), usePortal(), useProfile()];
  return (
    <Loaded query={useGet('/letters', { params: { query: { scope: 'terms', limit: 500 } } })}>
      {({ items }) =>
        items
          .flatMap(({ term, ...letter }) => (term && !term.replyId ? { ...letter, ...term } : []))
          .sort((a, b) => a.lastDay.localeCompare(b.lastDay))
          .map(({ id, about, party, remedy, lastDay }) => (
            <Need
              key={id}
              to={`/letters/${id}`}
              title={t.terms[remedy](format.day(lastDay))}
              detail={[t.daysLeft(daysUntil(lastDay, today)), about?.subject, party.id !== me.id && party.name]
                .filter(Boolean)
                .join(' · ')}
              urgent={isNear(lastDay, today)}
            />
          ))
      }
    </Loaded>
  );
}
