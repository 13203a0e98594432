import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { onAccount, PageFor, useGet } from '../../kit/index.ts';
import { LedgerPage } from './ledger-page.tsx';

export default function DeskLedger(): ReactNode {
  const { accountId = '' } = useParams();
  return (
    <PageFor query={useGet('/accounts/{accountId}/ledger', onAccount(accountId))}>
      {(ledger) => (
        <LedgerPage ledger={ledger} back={{ to: `/desk/holders/${accountId}`, label: ledger.account.name }} />
      )}
    </PageFor>
  );
}
