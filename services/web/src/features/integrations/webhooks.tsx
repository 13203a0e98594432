import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, byId, type Column, ConfirmButton, useGet, useMessages } from '../../kit/index.ts';
import { AccountNames } from './accounts.tsx';
import { ListPage } from './list-page.tsx';
import { messages, webhookMessages } from './messages.ts';

export default function Webhooks(): ReactNode {
  const [t, common] = [useMessages(webhookMessages), useMessages(messages)];
  const columns: Column<Schemas['Webhook']>[] = [
    { header: t.url, cell: ({ url }) => <code>{url}</code> },
    { header: common.accounts, cell: ({ accountIds }) => <AccountNames ids={accountIds} /> },
    { header: t.log, unlabelled: true, cell: ({ id }) => <Link to={id}>{t.log}</Link> },
    {
      header: t.remove,
      unlabelled: true,
      cell: ({ id }) => (
        <ConfirmButton label={t.remove} question={t.removeQuestion} act={() => api.delete('/webhooks/{id}', byId(id))}>
          {t.removeEffect}
        </ConfirmButton>
      ),
    },
  ];
  return <ListPage words={t} query={useGet('/webhooks')} columns={columns} />;
}
