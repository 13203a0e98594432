import type { ReactNode } from 'react';
import { Loaded, Need, useFormats, useGet, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';
import { destinationOfDraft, petitionPath } from './paths.ts';

export default function UnsentPetitions(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  return (
    <Loaded query={useGet('/drafts')}>
      {({ items }) =>
        items.map(({ key, savedAt }) => {
          const destination = destinationOfDraft(key);
          return (
            destination && (
              <Need
                key={key}
                to={petitionPath(destination)}
                title={t.finishDraft}
                detail={t.savedAt(format.instant(savedAt))}
              />
            )
          );
        })
      }
    </Loaded>
  );
}
