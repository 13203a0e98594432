import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import {
  api,
  byId,
  type Column,
  ConfirmButton,
  Tag,
  useFormats,
  useGet,
  useMessages,
  usePortal,
} from '../../kit/index.ts';
import { AccountNames } from './accounts.tsx';
import { ListPage } from './list-page.tsx';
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
  return <ListPage words={t} query={useGet('/tokens')} columns={columns} />;
}
