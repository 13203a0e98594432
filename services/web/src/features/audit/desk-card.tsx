import type { ReactNode } from 'react';
import { ButtonLink, Section, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export default function AuditCard({ accountId }: { accountId: string }): ReactNode {
  const t = useMessages(messages);
  return (
    <Section title={t.title}>
      <ButtonLink kind="secondary" to={`/desk/holders/${accountId}/audit`}>
        {t.open}
      </ButtonLink>
    </Section>
  );
}
