import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import {
  api,
  ButtonLink,
  byId,
  type Column,
  ConfirmButton,
  Empty,
  Loaded,
  Page,
  Table,
  useGet,
  useMessages,
} from '../../kit/index.ts';
import { AccountNames } from './choices.tsx';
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
  return (
    <Page
      title={t.title}
      lead={t.lead}
      back={{ to: '/profile', label: common.profile }}
      actions={<ButtonLink to="new">{t.add}</ButtonLink>}
      wide
    >
      <Loaded query={useGet('/webhooks')}>
        {({ items }) =>
          items.length > 0 ? <Table caption={t.title} rows={items} columns={columns} /> : <Empty>{t.none}</Empty>
        }
      </Loaded>
    </Page>
  );
}
