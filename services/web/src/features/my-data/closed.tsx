import type { ReactNode } from 'react';
import { Page, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export default function Closed(): ReactNode {
  const t = useMessages(messages);
  return <Page title={t.closed} lead={t.closedLead} />;
}
