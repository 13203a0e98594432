import type { ReactNode } from 'react';
import { Loaded, Need, useFormats, useGet, useMessages, usePortal } from '../../kit/index.ts';
import { isNear, type Letter } from './letter-parts.tsx';
import { messages } from './messages.ts';

export function WaitingLetter({
  letter: {
    id,
    party,
    offers: [offer],
  },
}: {
  letter: Letter;
}): ReactNode {
  const [t, format, { today }] = [useMessages(messages), useFormats(), usePortal()];
  const lastDay = offer?.lastDay;
  const detail = [offer?.asAttorney && t.forParty(party.name), lastDay && t.collectBy(format.day(lastDay))];
  return (
    <Need
      to={`/letters/${id}`}
      title={t.waits}
      detail={detail.filter(Boolean).join(' ')}
      urgent={!!lastDay && isNear(lastDay, today)}
    />
  );
}

export default function WaitingLetters(): ReactNode {
  return (
    <Loaded query={useGet('/letters', { params: { query: { scope: 'waiting', limit: 500 } } })}>
      {({ items }) => items.toReversed().map((letter) => <WaitingLetter key={letter.id} letter={letter} />)}
    </Loaded>
  );
}
