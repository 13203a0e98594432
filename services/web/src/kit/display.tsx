import type { ReactNode } from 'react';
import { Link } from 'react-router';

export type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'bad';

export function Tag({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`tag ${tone}`}>{children}</span>;
}

export function Notice({
  tone = 'info',
  title,
  children,
}: {
  tone?: Tone;
  title?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className={`notice ${tone}`} role="status">
      {title && <p className="box-title">{title}</p>}
      {children && <div>{children}</div>}
    </div>
  );
}

export type FactRows = [label: string, value: ReactNode][];

/** Labelled values, as for checking answers. A row with no value is left out. */
export function Facts({ rows }: { rows: FactRows }): ReactNode {
  return (
    <dl className="facts">
      {rows
        .filter(([, value]) => value || value === 0)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

interface ConfirmationProps {
  title: string;
  reference?: string;
  children?: ReactNode;
}

/** The end of a task: it is done, and this is the number to keep. */
export function Confirmation({ title, reference, children }: ConfirmationProps): ReactNode {
  return (
    <div className="confirmation" role="status">
      <p className="box-title">{title}</p>
      {reference && <p className="reference">{reference}</p>}
      {children && <div>{children}</div>}
    </div>
  );
}

interface TimelineStep {
  title: string;
  detail?: ReactNode;
  /** `done` if not given. */
  state?: 'done' | 'current' | 'future' | 'failed';
}

export function Timeline({ steps }: { steps: TimelineStep[] }): ReactNode {
  return (
    <ol className="timeline">
      {steps.map(({ title, detail, state = 'done' }, index) => (
        <li key={index} className={state} aria-current={state === 'current' ? 'step' : undefined}>
          <strong>{title}</strong>
          {detail && <div className="muted">{detail}</div>}
        </li>
      ))}
    </ol>
  );
}

interface NeedProps {
  to: string;
  title: string;
  detail?: ReactNode;
  urgent?: boolean;
}

/** One thing that waits for the user, in the slot `home.needs`. */
export function Need({ to, title, detail, urgent }: NeedProps): ReactNode {
  return (
    <Link to={to} className={urgent ? 'need urgent' : 'need'}>
      <strong>{title}</strong>
      {detail && <span className="muted">{detail}</span>}
    </Link>
  );
}
