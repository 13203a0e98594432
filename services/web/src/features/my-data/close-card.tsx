import type { ReactNode } from 'react';
import { ButtonLink, Section, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export default function CloseCard(): ReactNode {
  const t = useMessages(messages);
  return (
    <Section title={t.closing}>
      <p>{t.lead}</p>
      <ButtonLink kind="secondary" to="/profile/closure">
        {t.close}
      </ButtonLink>
    </Section>
  );
}
