import type { ReactNode } from 'react';
import type { Slots } from '../../app/feature.ts';
import { api, ButtonLink, byId, DownloadButton, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export default function Printout({ document }: Slots['document.extras']): ReactNode {
  const t = useMessages(messages);
  return (
    <div className="row">
      <DownloadButton file={() => api.get('/documents/{id}/receipt.pdf', byId(document.id))}>{t.pdf}</DownloadButton>
      <ButtonLink kind="link" to="/check-receipt">
        {t.title}
      </ButtonLink>
    </div>
  );
}
