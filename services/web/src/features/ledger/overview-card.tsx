import type { ReactNode } from 'react';
import type { OpenAccount } from '../../kit/index.ts';
import { BalanceCard } from './balance-card.tsx';

export default function OverviewCard({ account, permissions }: OpenAccount): ReactNode {
  return permissions.view.allowed && <BalanceCard accountId={account.id} to={`/accounts/${account.id}/ledger`} />;
}
