import type { ReactNode } from 'react';
import { Need, onAccount, useFormats, useGet, useMessages, useMyAccounts, useProfile } from '../../kit/index.ts';
import { messages } from './messages.ts';

const accountsShown = 3;

/** What is due on the user's own account, then the largest arrears on the others that they may view. */
export default function DueCard(): ReactNode {
  const [t, format, me] = [useMessages(messages), useFormats(), useProfile()];
  const own = useGet('/accounts/{accountId}/ledger', onAccount(me.id)).data;
  const hasOthers = useMyAccounts().data?.some(({ id }) => id !== me.id) ?? false;
  const late =
    useGet('/ledger/arrears', undefined, { enabled: hasOthers }).data?.items.filter(
      ({ account }) => account.id !== me.id,
    ) ?? [];
  const soonest = own?.transfers[0];
  return (
    <>
      {soonest && (
        <Need
          to={`/accounts/${me.id}/ledger/pay`}
          title={format.text(own.sentence)}
          detail={`${t.lastDay}: ${format.day(soonest.lastDayToPay)}`}
          urgent={own.totals.arrears > 0}
        />
      )}
      {late.slice(0, accountsShown).map(({ account, arrears, interest, oldestDueOn }) => (
        <Need
          key={account.id}
          to={`/accounts/${account.id}/ledger`}
          title={t.lateAccount(account.name, format.money(arrears + interest))}
          detail={`${t.lastDay}: ${format.day(oldestDueOn)}`}
          urgent
        />
      ))}
      {late.length > accountsShown && <Need to="/accounts" title={t.lateAccounts(late.length - accountsShown)} />}
    </>
  );
}
