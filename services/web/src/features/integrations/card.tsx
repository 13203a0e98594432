import type { ReactNode } from 'react';
import { ButtonLink, Section, useMessages } from '../../kit/index.ts';
import { messages, tokenMessages, webhookMessages } from './messages.ts';

export default function IntegrationsCard(): ReactNode {
  const t = useMessages(messages);
  return (
    <Section title={t.title}>
      <p>{t.lead}</p>
      <div className="row">
        <ButtonLink kind="secondary" to="/profile/tokens">
          {useMessages(tokenMessages).title}
        </ButtonLink>
        <ButtonLink kind="secondary" to="/profile/webhooks">
          {useMessages(webhookMessages).title}
        </ButtonLink>
      </div>
    </Section>
  );
}
