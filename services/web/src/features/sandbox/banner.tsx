import type { ReactNode } from 'react';
import { useMessages, usePortal } from '../../kit/index.ts';
import { messages } from './messages.ts';
import './sandbox.css';

export default function Banner(): ReactNode {
  const t = useMessages(messages);
  if (!usePortal().sandbox) return null;
  return (
    <aside className="sandbox-banner" aria-label={t.sandbox}>
      <p className="column">
        <strong>{t.sandbox}.</strong> {t.onlyATest}
      </p>
    </aside>
  );
}
