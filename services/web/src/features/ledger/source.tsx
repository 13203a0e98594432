import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMessages, useProfile } from '../../kit/index.ts';
import { messages } from './messages.ts';

/** A bank statement holds other people's payments, so only a clerk can follow that link. */
export function Source({
  source: { kind, id },
  description,
}: Pick<Schemas['Debt'], 'source' | 'description'>): ReactNode {
  const [t, { role }] = [useMessages(messages), useProfile()];
  const paths = {
    declaration: `/documents/${id}`,
    letter: `/letters/${id}`,
    statement: role === 'clerk' && `/desk/statement-lines/${id}`,
    refund: false as const,
  };
  const to = paths[kind];
  return (
    <span className="ledger-text">
      {to ? <Link to={to}>{t.sources[kind]}</Link> : t.sources[kind]}
      {description && `: ${description}`}
    </span>
  );
}
