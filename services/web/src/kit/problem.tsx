import { ApiError, type Schemas } from '@portal/client';
import { type ReactNode, useEffect, useRef } from 'react';
import { isFinal } from '../api/queries.ts';
import { useMessages } from '../i18n/language.ts';
import { Refusal } from './basis.tsx';
import { messages } from './messages.ts';

export type Fault = NonNullable<Schemas['Problem']['errors']>[number];

export const faultsOf = (error: unknown): Fault[] => (error instanceof ApiError && error.problem.errors) || [];

/** A problem that the page found itself, to be shown like the API's. */
export const ownProblem = (title: string, errors?: Fault[]): ApiError =>
  new ApiError({ type: 'about:blank', status: 422, code: 'invalid-input', title, errors });

function FaultItem({ fault, formId }: { fault: Fault; formId?: string }): ReactNode {
  const t = useMessages(messages);
  const input = formId ? document.getElementById(`${formId}${fault.field}`) : null;
  if (input) {
    const goTo = () => {
      input.focus({ preventScroll: true });
      input.scrollIntoView({ block: 'center' });
    };
    return (
      <li>
        <button type="button" className="link" onClick={goTo}>
          {input.dataset.label}: {fault.message}
        </button>
      </li>
    );
  }
  const place = [fault.line && t.line(fault.line), fault.element].filter(Boolean).join(' · ');
  return (
    <li>
      {place && <strong className="place">{place}</strong>}
      {fault.message}
      {fault.excerpt && <pre>{fault.excerpt}</pre>}
    </li>
  );
}

interface ProblemProps {
  error: Error | null | undefined;
  retry?: () => unknown;
  /** Moves the focus here, as after a form was sent. */
  focus?: boolean;
  formId?: string;
}

/** Any failure: a refusal with its provision, faults by field or by line, or a lost connection. */
export function Problem({ error, retry, focus, formId }: ProblemProps): ReactNode {
  const t = useMessages(messages);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void (error && focus && box.current?.focus()), [error, focus]);
  if (!error) return null;

  const problem = error instanceof ApiError ? error.problem : undefined;
  if (problem?.basis && problem.status === 403) {
    const missing = problem.missing?.map(({ condition }) => condition) ?? [];
    return (
      <div ref={box} role="alert" tabIndex={-1}>
        <Refusal decision={{ basis: problem.basis, missing }} />
      </div>
    );
  }
  const faults = faultsOf(error);
  // The browser throws a DOMException for a chosen file that it cannot read, such as a folder.
  const title = problem?.title ?? (error instanceof DOMException ? t.unreadable : t.offline);
  return (
    <div ref={box} className="problem" role="alert" tabIndex={-1}>
      <p className="box-title">{faults[0]?.message === title ? t.correct : title}</p>
      {problem?.detail && problem.detail !== faults[0]?.message && <p>{problem.detail}</p>}
      {faults.length > 0 && (
        <ul>
          {faults.map((fault, index) => (
            <FaultItem key={index} fault={fault} formId={formId} />
          ))}
        </ul>
      )}
      {problem?.requestId && !isFinal(error) && (
        <p className="muted">
          {t.requestId}: {problem.requestId}
        </p>
      )}
      {retry && !isFinal(error) && (
        <button type="button" className="button secondary" onClick={() => retry()}>
          {t.retry}
        </button>
      )}
    </div>
  );
}
