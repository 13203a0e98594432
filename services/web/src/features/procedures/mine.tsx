import type { ReactNode } from 'react';
import { ButtonLink, Page, Paged, Section, useMessages, usePaged, useProfile } from '../../kit/index.ts';
import { messages } from './messages.ts';
import { ProcedureTable } from './summary.tsx';

export default function Mine(): ReactNode {
  const t = useMessages(messages);
  const toAnswer = usePaged('/procedures', { params: { query: { scope: 'to-answer' } } });
  const actions = (
    <>
      <ButtonLink to="/access/request">{t.ask}</ButtonLink>
      <ButtonLink kind="secondary" to={`/accounts/${useProfile().id}/access/share`}>
        {t.shareMine}
      </ButtonLink>
    </>
  );
  return (
    <Page title={t.title} actions={actions} wide>
      <Section title={t.toAnswer}>
        <Paged query={toAnswer} empty={t.noneToAnswer}>
          {(rows) => <ProcedureTable caption={t.toAnswer} rows={rows} />}
        </Paged>
      </Section>
      <Section title={t.mine}>
        <Paged query={usePaged('/procedures')} empty={t.noneMine}>
          {(rows) => <ProcedureTable caption={t.mine} rows={rows} />}
        </Paged>
      </Section>
    </Page>
  );
}
