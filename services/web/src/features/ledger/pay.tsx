import type { Schemas } from '@portal/client';
import { formatBankAccount, parseDay, taxName } from '@portal/rules';
import { type ReactNode, useState } from 'react';
import {
  Card,
  Facts,
  Loaded,
  Notice,
  Page,
  QrCode,
  TextField,
  useAccount,
  useFormats,
  useGet,
  useMessages,
  usePortal,
} from '../../kit/index.ts';
import { Debts } from './debts.tsx';
import { messages, payMessages } from './messages.ts';
import './ledger.css';

function Transfer({
  tax,
  amount,
  recipient,
  account,
  isMicroAccount,
  title,
  lastDayToPay,
  code,
}: Schemas['Transfer']): ReactNode {
  const [t, common, format] = [useMessages(payMessages), useMessages(messages), useFormats()];
  return (
    <Card title={format.text(taxName(tax))}>
      <div className="ledger-transfer">
        <Facts
          rows={[
            [common.amount, <strong key="amount">{format.money(amount)}</strong>],
            [t.recipient, recipient],
            [isMicroAccount ? t.microAccount : t.officeAccount, account ? formatBankAccount(account) : t.askOffice],
            [t.transferTitle, title],
            [common.lastDay, format.day(lastDayToPay)],
          ]}
        />
        {code && (
          <figure className="ledger-code">
            <QrCode text={code} label={t.code} />
            <figcaption className="muted">{t.scan}</figcaption>
          </figure>
        )}
      </div>
    </Card>
  );
}

export default function Pay(): ReactNode {
  const [t, common, format] = [useMessages(payMessages), useMessages(messages), useFormats()];
  const [{ account }, { today, sandbox }] = [useAccount(), usePortal()];
  const [day, setDay] = useState(today);
  const isValid = !!parseDay(day) && day >= today;
  const ledger = useGet(
    '/accounts/{accountId}/ledger',
    { params: { path: { accountId: account.id }, query: { day } } },
    { enabled: isValid },
  );
  return (
    <Page title={common.pay} back={{ to: `/accounts/${account.id}/ledger`, label: common.title }} wide>
      {sandbox && <Notice tone="warn">{t.test}</Notice>}
      <TextField
        type="date"
        label={t.ifIPay}
        hint={t.dayHint}
        min={today}
        value={day}
        onChange={setDay}
        error={isValid ? undefined : t.pastDay}
        short
      />
      <p className="ledger-sentence" role="status">
        {isValid && ledger.data && format.text(ledger.data.sentence)}
      </p>
      {isValid && (
        <Loaded query={ledger}>
          {({ transfers, debts, totals }) => (
            <>
              {day > today && totals.arrears > 0 && <p className="muted">{t.rateMayChange}</p>}
              {transfers.map((transfer) => (
                <Transfer key={transfer.tax} {...transfer} />
              ))}
              {transfers.length > 0 && <Debts debts={debts.filter(({ unpaid }) => unpaid > 0)} day={day} />}
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}
