import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { Link, Outlet, ScrollRestoration, useNavigation } from 'react-router';
import { sessionQuery } from '../api/session.ts';
import { useLanguage, useMessages } from '../i18n/language.ts';
import { Slot } from '../kit/slot.tsx';
import { PageFor } from '../kit/states.tsx';
import { Header } from './header.tsx';
import { LapsedSession } from './lapsed-session.tsx';
import { messages } from './messages.ts';

export function Layout(): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const session = useQuery(sessionQuery);
  const moving = useNavigation().state !== 'idle';
  useEffect(() => document.documentElement.setAttribute('lang', language), [language]);

  if (!session.data) {
    return (
      <main className="column">
        <PageFor query={session}>{() => null}</PageFor>
      </main>
    );
  }
  return (
    <>
      <a className="skip-link" href="#main">
        {t.skip}
      </a>
      <Slot name="layout.top" quiet />
      <Header />
      <main id="main" className="column" tabIndex={-1} aria-busy={moving}>
        <Outlet />
      </main>
      <footer className="site-footer">
        <div className="column">
          <p>{t.disclaimer}</p>
          <p className="row">
            <Link to="/terms">{t.terms}</Link>
            <a href="/api/v1/docs">{t.api}</a>
          </p>
        </div>
      </footer>
      <LapsedSession />
      <ScrollRestoration />
    </>
  );
}
