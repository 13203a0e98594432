import type { ReactNode } from 'react';
import { api, DownloadButton, type OpenAccount, onAccount, Section, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export function Export({ accountId }: { accountId: string }): ReactNode {
  const t = useMessages(messages);
  return (
    <Section title={t.copy}>
      <p>{t.copyLead}</p>
      <DownloadButton file={() => api.get('/accounts/{accountId}/export', onAccount(accountId))}>
        {t.download}
      </DownloadButton>
    </Section>
  );
}

export default function ExportCard({ account, permissions }: OpenAccount): ReactNode {
  return permissions.view.allowed && <Export accountId={account.id} />;
}
