import type { ReactNode } from 'react';
import { Loaded, Need, useFormats, useGet, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export default function ToAnswer(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  return (
    <Loaded query={useGet('/procedures', { params: { query: { scope: 'to-answer', limit: 5 } } })}>
      {({ items, nextCursor }) => (
        <>
          {items.map(({ id, startedBy, account, lastDayOfWait }) => (
            <Need
              key={id}
              to={`/procedures/${id}`}
              title={t.asks(startedBy.name)}
              detail={`${t.account}: ${account?.name}. ${lastDayOfWait ? t.answerBy(format.day(lastDayOfWait)) : ''}`}
            />
          ))}
          {nextCursor && <Need to="/access" title={t.moreToAnswer} />}
        </>
      )}
    </Loaded>
  );
}
