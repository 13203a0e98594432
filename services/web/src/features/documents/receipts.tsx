import type { ReactNode } from 'react';
import { api, byId, DownloadButton, Page, Paged, useMessages, usePaged } from '../../kit/index.ts';
import { DocumentTable } from './document-table.tsx';
import { messages } from './messages.ts';

export default function Receipts(): ReactNode {
  const t = useMessages(messages);
  return (
    <Page title={t.receipts} lead={t.receiptsLead} wide>
      <Paged query={usePaged('/receipts')} empty={t.noReceipts}>
        {(rows) => (
          <DocumentTable
            caption={t.receipts}
            rows={rows}
            last={[
              { header: t.account, cell: ({ account }) => account.name },
              {
                header: t.receipt,
                unlabelled: true,
                cell: ({ id, reference }) => (
                  <DownloadButton file={() => api.get('/documents/{id}/receipt', byId(id))}>
                    {t.receipt}
                    <span className="visually-hidden">{reference}</span>
                  </DownloadButton>
                ),
              },
            ]}
          />
        )}
      </Paged>
    </Page>
  );
}
