import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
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
  Tag,
  useFormats,
  useGet,
  useMessages,
  usePortal,
} from '../../kit/index.ts';
import { AccountNames } from './choices.tsx';
import { messages, tokenMessages } from './messages.ts';

export default function Tokens(): ReactNode {
  const [t, common, format, { today }] = [useMessages(tokenMessages), useMessages(messages), useFormats(), usePortal()];
  const columns: Column<Schemas['Token']>[] = [
    { header: t.name, cell: ({ name }) => name },
    { header: t.may, cell: ({ actions }) => actions.map((action) => <div key={action}>{t.actions[action]}</div>) },
    { header: common.accounts, cell: ({ accountIds }) => <AccountNames ids={accountIds} /> },
    { header: t.lastDay, cell: ({ lastDay }) => (lastDay < today ? <Tag>{t.expired}</Tag> : format.day(lastDay)) },
    { header: t.lastUse, cell: ({ lastUsedAt }) => (lastUsedAt ? format.instant(lastUsedAt) : t.never) },
    {
      header: t.revoke,
      unlabelled: true,
      cell: ({ id, name }) => (
        <ConfirmButton
          label={t.revoke}
          question={t.revokeQuestion(name)}
          act={() => api.delete('/tokens/{id}', byId(id))}
        >
          {t.revokeEffect}
        </ConfirmButton>
      ),
    },
  ];
  return (
    <Page
      title={t.title}
      lead={t.lead}
      back={{ to: '/profile', label: common.profile }}
      actions={<ButtonLink to="new">{t.make}</ButtonLink>}
      wide
    >
      <Loaded query={useGet('/tokens')}>
        {({ items }) =>
          items.length > 0 ? <Table caption={t.title} rows={items} columns={columns} /> : <Empty>{t.none}</Empty>
        }
      </Loaded>
    </Page>
  );
}
