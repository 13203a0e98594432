import { type ReactNode, useDeferredValue } from 'react';
import { Page, TextField, useFilters, useMessages } from '../../kit/index.ts';
import { CaseList } from './case-list.tsx';
import { deskMessages, messages } from './messages.ts';

export default function DeskCases(): ReactNode {
  const [t, words] = [useMessages(deskMessages), useMessages(messages)];
  const filters = useFilters('reference');
  const reference = useDeferredValue(filters.values.reference?.trim() || undefined);
  return (
    <Page title={words.cases} lead={t.openHint} wide>
      <TextField
        {...filters.field('reference')}
        type="search"
        label={words.reference}
        hint={t.referenceHint}
        maxLength={60}
        short
      />
      <CaseList reference={reference} />
    </Page>
  );
}
