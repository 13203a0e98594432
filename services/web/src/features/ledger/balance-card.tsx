import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Card, Loaded, onAccount, useFormats, useGet, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export function BalanceCard({ accountId, to }: { accountId: string; to: string }): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  return (
    <Card title={t.title}>
      <Loaded query={useGet('/accounts/{accountId}/ledger', onAccount(accountId))}>
        {({ sentence }) => <p>{format.text(sentence)}</p>}
      </Loaded>
      <Link to={to}>{t.details}</Link>
    </Card>
  );
}
