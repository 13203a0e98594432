import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { api, ButtonLink, Confirmation, Notice, Page, PageFor, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

/** Following a link twice changes nothing, so confirming can be asked again until the profile is open. */
export default function ConfirmEmail(): ReactNode {
  const t = useMessages(messages);
  const token = useLocation().hash.slice(1);
  const confirmation = useQuery({
    queryKey: ['e-mail confirmation', token],
    queryFn: () => api.post('/email-confirmations', { body: { token }, headers: { Prefer: 'wait=5' } }),
    staleTime: 'static',
    refetchInterval: ({ state }) => state.data?.state === 'opening' && 1000,
  });
  return (
    <PageFor query={confirmation}>
      {({ purpose, state, login }) => {
        if (state === 'opening') {
          return (
            <Page title={t.working.opening}>
              <Notice>{t.movesOn}</Notice>
            </Page>
          );
        }
        if (state !== 'completed') {
          const { title, text } = t.ended[state === 'already-registered' ? state : 'expired'];
          return <Page title={title} lead={text} />;
        }
        return purpose === 'email-change' ? (
          <Page title={t.emailChanged}>
            <ButtonLink to="/profile">{t.toProfile}</ButtonLink>
          </Page>
        ) : (
          <Page title={t.ended.completed.title}>
            <Confirmation title={t.yourLogin} reference={login} />
            <ButtonLink to="/sign-in" state={{ login }}>
              {t.signIn}
            </ButtonLink>
          </Page>
        );
      }}
    </PageFor>
  );
}
