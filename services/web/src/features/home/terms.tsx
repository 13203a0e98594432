import type { ReactNode } from 'react';
import { Page, Section, useMessages } from '../../kit/index.ts';
import { messages } from './terms-messages.ts';

export default function Terms(): ReactNode {
  const t = useMessages(messages);
  return (
    <Page title={t.title} lead={t.lead}>
      {Object.values(t.sections).map(({ title, text }) => (
        <Section key={title} title={title}>
          <p>{text}</p>
        </Section>
      ))}
    </Page>
  );
}
