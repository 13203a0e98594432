import { type Basis, type Condition, provisions, whatWouldChangeIt } from '@portal/rules';
import { type ReactNode, useState } from 'react';
import { useFormats, useMessages } from '../i18n/language.ts';
import { Dialog } from './dialog.tsx';
import { messages } from './messages.ts';

function Provision({ basis }: { basis: Basis }): ReactNode {
  const t = useMessages(messages);
  return (
    <figure className="provision">
      <blockquote>{useFormats().text(provisions[basis])}</blockquote>
      <figcaption>
        <strong>{basis}</strong> · {t.source}
      </figcaption>
    </figure>
  );
}

/** A provision's number, which opens its words. */
export function BasisLink({ basis }: { basis: Basis }): ReactNode {
  const t = useMessages(messages);
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="link basis" aria-label={`${t.basis}: ${basis}`} onClick={() => setOpen(true)}>
        {basis}
      </button>
      {open && (
        <Dialog title={t.basis} onClose={() => setOpen(false)}>
          <Provision basis={basis} />
          <button type="button" className="button secondary" onClick={() => setOpen(false)}>
            {t.close}
          </button>
        </Dialog>
      )}
    </>
  );
}

interface RefusalProps {
  decision: { basis: Basis; missing: readonly Condition[] };
  title?: string;
}

/** Why not, in the provision's words, and what would change it. Show it in place of an action that would be refused. */
export function Refusal({ decision: { basis, missing }, title }: RefusalProps): ReactNode {
  const t = useMessages(messages);
  const { text } = useFormats();
  return (
    <div className="refusal">
      <p className="box-title">{title ?? t.refused}</p>
      {missing.length > 0 && (
        <div>
          <strong>{t.remedy}</strong>
          <ul>
            {missing.map((condition) => (
              <li key={condition}>{text(whatWouldChangeIt[condition])}</li>
            ))}
          </ul>
        </div>
      )}
      <Provision basis={basis} />
    </div>
  );
}
