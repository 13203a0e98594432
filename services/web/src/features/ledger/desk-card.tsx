import type { ReactNode } from 'react';
import { BalanceCard } from './balance-card.tsx';

export default function DeskCard({ accountId }: { accountId: string }): ReactNode {
  return <BalanceCard accountId={accountId} to={`/desk/ledgers/${accountId}`} />;
}
