import type { ReactNode } from 'react';
import { Page, useAccount, useMessages } from '../../kit/index.ts';
import { History } from './history.tsx';
import { messages } from './messages.ts';

export default function HistoryPage(): ReactNode {
  const t = useMessages(messages);
  const { id } = useAccount().account;
  return (
    <Page title={t.history} back={{ to: `/accounts/${id}/access`, label: t.title }} wide>
      <History accountId={id} />
    </Page>
  );
}
