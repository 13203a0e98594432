import { type ReactNode, useEffect, useRef } from 'react';
import { Link } from 'react-router';
import { useMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';

interface PageProps {
  title: string;
  /** Small words above the title, such as a step or a reference. */
  caption?: ReactNode;
  lead?: ReactNode;
  back?: { to: string; label: string };
  actions?: ReactNode;
  /** For tables and dashboards. Otherwise the page is as wide as text reads well. */
  wide?: boolean;
  children?: ReactNode;
}

export function Page({ title, caption, lead, back, actions, wide, children }: PageProps): ReactNode {
  const { product } = useMessages(messages);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · ${product}`;
    // A screen reader learns of a new page from the focus. The first page is announced by the browser.
    if (navigator.userActivation?.hasBeenActive) heading.current?.focus({ preventScroll: true });
  }, [title, product]);

  return (
    <div className={wide ? 'page wide' : 'page'}>
      {back && (
        <Link className="back" to={back.to}>
          {back.label}
        </Link>
      )}
      <div className="page-head">
        <div>
          {caption && <p className="caption">{caption}</p>}
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {lead && <p className="lead">{lead}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Section({ title, actions, children }: SectionProps): ReactNode {
  return (
    <section className="section">
      <div className="section-head">
        <h2>{title}</h2>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

export function Card({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <section className="card">
      {title && <h2>{title}</h2>}
      {children}
    </section>
  );
}
