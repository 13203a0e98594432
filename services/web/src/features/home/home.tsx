import type { ReactNode } from 'react';
import { Empty, Page, Section, Slot, useMessages, useProfile } from '../../kit/index.ts';
import { messages } from './messages.ts';
import './home.css';

export function Home(): ReactNode {
  const t = useMessages(messages);
  return (
    <Page title={t.hello} caption={useProfile().name} wide>
      <Section title={t.needs}>
        <div className="stack tight needs">
          <Slot name="home.needs" />
          <Empty>{t.nothingNeeded}</Empty>
        </div>
      </Section>
      <Slot name="home.extras" />
    </Page>
  );
}
