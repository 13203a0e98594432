import type { ReactNode } from 'react';
import { ButtonLink, onAccount, Page, Section, useGet, useMessages, useProfile } from '../../kit/index.ts';
import { petitionPath } from '../petitions/paths.ts';
import { CaseList } from './case-list.tsx';
import { messages } from './messages.ts';

export default function MyCases(): ReactNode {
  const [t, { id }] = [useMessages(messages), useProfile()];
  const mayPetition = useGet('/accounts/{accountId}/permissions', onAccount(id)).data?.petition.allowed;
  return (
    <Page title={t.cases} lead={t.lead} wide>
      <Section
        title={t.own}
        actions={mayPetition && <ButtonLink to={petitionPath({ accountId: id })}>{t.petition}</ButtonLink>}
      >
        <CaseList accountId={id} limit={20} />
      </Section>
      <Section title={t.asAttorney}>
        <CaseList />
      </Section>
    </Page>
  );
}
