import type { ReactNode } from 'react';
import { Section, useMessages } from '../../kit/index.ts';
import { History } from './history.tsx';
import { messages } from './messages.ts';

export default function HistoryCard({ accountId }: { accountId: string }): ReactNode {
  return (
    <Section title={useMessages(messages).history}>
      <History accountId={accountId} />
    </Section>
  );
}
