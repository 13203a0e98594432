import type { ReactNode } from 'react';
import { ButtonLink, Card, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export default function Invitation(): ReactNode {
  const t = useMessages(messages);
  return (
    <Card>
      <p>{t.lead}</p>
      <ButtonLink kind="secondary" to="/check-receipt">
        {t.title}
      </ButtonLink>
    </Card>
  );
}
