import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Page, Paged, Table, useAccount, useFormats, useMessages, usePaged } from '../../kit/index.ts';
import { messages } from './messages.ts';

export default function AccountLetters(): ReactNode {
  const [t, format, { account }] = [useMessages(messages), useFormats(), useAccount()];
  const letters = usePaged('/accounts/{accountId}/documents', {
    params: { path: { accountId: account.id }, query: { kind: 'letter' } },
  });
  return (
    <Page title={t.letters} lead={t.accountLead} wide>
      <Paged query={letters} empty={t.noneDelivered}>
        {(rows) => (
          <Table
            caption={t.letters}
            rows={rows}
            columns={[
              { header: t.letter, cell: ({ id, title }) => <Link to={`/letters/${id}`}>{title}</Link> },
              { header: t.reference, cell: ({ reference }) => reference },
              { header: t.deliveredOn, cell: ({ datedOn }) => format.day(datedOn) },
            ]}
          />
        )}
      </Paged>
    </Page>
  );
}
