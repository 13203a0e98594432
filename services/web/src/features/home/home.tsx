import type { ReactNode } from 'react';
import { ButtonLink, Empty, Page, Section, Slot, useMessages, useProfile } from '../../kit/index.ts';
import { messages } from './messages.ts';

export function Home(): ReactNode {
  const t = useMessages(messages);
  const { id, name, holder } = useProfile();
  const files = holder?.capacities.some((capacity) => capacity !== 'collector');
  const actions = (
    <>
      {files && <ButtonLink to={`/accounts/${id}/declarations`}>{t.file}</ButtonLink>}
      <ButtonLink kind="secondary" to="/accounts">
        {t.chooseAccount}
      </ButtonLink>
    </>
  );
  return (
    <Page title={name} caption={t.hello} actions={actions} wide>
      <Section title={t.needs}>
        <div className="stack tight needs">
          <Slot name="home.needs" />
          <Empty>{t.nothingNeeded}</Empty>
        </div>
      </Section>
      <Slot name="home.extras" quiet />
    </Page>
  );
}
