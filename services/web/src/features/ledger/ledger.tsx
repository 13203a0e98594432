import type { ReactNode } from 'react';
import { ButtonLink, onAccount, PageFor, useAccount, useGet, useMessages } from '../../kit/index.ts';
import { LedgerPage } from './ledger-page.tsx';
import { messages, refundMessages } from './messages.ts';

export default function AccountLedger(): ReactNode {
  const [t, refund, { account }] = [useMessages(messages), useMessages(refundMessages), useAccount()];
  return (
    <PageFor query={useGet('/accounts/{accountId}/ledger', onAccount(account.id))}>
      {(ledger) => (
        <LedgerPage ledger={ledger}>
          {ledger.transfers.length > 0 && <ButtonLink to={`/accounts/${account.id}/ledger/pay`}>{t.pay}</ButtonLink>}
          {ledger.totals.overpaid + ledger.totals.claimed > 0 && (
            <ButtonLink to={`/accounts/${account.id}/ledger/refund`}>{refund.title}</ButtonLink>
          )}
        </LedgerPage>
      )}
    </PageFor>
  );
}
