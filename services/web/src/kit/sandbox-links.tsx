import type { ReactNode } from 'react';
import { usePortal } from '../api/session.ts';
import { useMessages } from '../i18n/language.ts';
import { messages } from './messages.ts';

function Outside({ href, children }: { href: string; children: string }): ReactNode {
  return (
    <a href={href} target="_blank" rel="noreferrer" className="outside">
      {children}
    </a>
  );
}

/** Like `WorkflowLink`, it shows only in the sandbox. */
export function MailboxLink(): ReactNode {
  const t = useMessages(messages);
  const url = usePortal().sandbox?.mailboxUrl;
  return url && <Outside href={url}>{t.mailbox}</Outside>;
}

/** To one workflow in Temporal Web, or without an id to them all. */
export function WorkflowLink({ id }: { id?: string }): ReactNode {
  const t = useMessages(messages);
  const url = usePortal().sandbox?.temporalWebUrl;
  const path = `/namespaces/default/workflows${id ? `/${encodeURIComponent(id)}` : ''}`;
  return url && <Outside href={url + path}>{id ? t.workflow : 'Temporal Web'}</Outside>;
}
