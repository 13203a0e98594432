import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Empty, Loaded, type OpenAccount, Section, useGet, useMessages } from '../../kit/index.ts';
import { DocumentTable } from './document-table.tsx';
import { messages } from './messages.ts';

export default function Latest({ account, permissions: { view } }: OpenAccount): ReactNode {
  const t = useMessages(messages);
  const params = { path: { accountId: account.id }, query: { limit: 5 } };
  const latest = useGet('/accounts/{accountId}/documents', { params }, { enabled: view.allowed });
  if (!view.allowed) return null;
  return (
    <Section title={t.latest} actions={<Link to="documents">{t.allDocuments}</Link>}>
      <Loaded query={latest}>
        {({ items }) =>
          items.length > 0 ? <DocumentTable caption={t.latest} rows={items} /> : <Empty>{t.none}</Empty>
        }
      </Loaded>
    </Section>
  );
}
