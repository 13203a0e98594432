import type { ReactNode } from 'react';
import { ButtonLink, Page, Paged, Refusal, useAccount, useMessages, usePaged } from '../../kit/index.ts';
import { petitionPath } from '../petitions/paths.ts';
import { CaseList, CaseTable } from './case-list.tsx';
import { messages } from './messages.ts';

function AttorneyCases({ accountId }: { accountId: string }): ReactNode {
  const t = useMessages(messages);
  return (
    <Page title={t.cases} lead={t.attorneyLead} wide>
      <Paged query={usePaged('/cases', { params: { query: { limit: 500 } } })} empty={t.none}>
        {(cases) => <CaseTable cases={cases.filter(({ account }) => account.id === accountId)} />}
      </Paged>
    </Page>
  );
}

export default function AccountCases(): ReactNode {
  const t = useMessages(messages);
  const {
    account,
    permissions: { view, petition },
  } = useAccount();
  if (account.role === 'attorney') return <AttorneyCases accountId={account.id} />;
  const lodge = petition.allowed && <ButtonLink to={petitionPath({ accountId: account.id })}>{t.petition}</ButtonLink>;
  return (
    <Page title={t.cases} actions={lodge} wide>
      <CaseList accountId={account.id} />
      {view.allowed && !petition.allowed && <Refusal decision={petition} title={t.noNewCase} />}
    </Page>
  );
}
