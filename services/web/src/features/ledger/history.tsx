import type { Schemas } from '@portal/client';
import { type ReactNode, useState } from 'react';
import { Button, Section, Table, useFormats, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

interface HistoryProps {
  history: Schemas['Ledger']['history'];
  today: string;
}

const dayMs = 86_400_000;
const daysAtFirst = 6;

/** Drawn in a box of 100 by 100 that stretches. Its labels are outside it, so they keep their size. */
function Chart({ history, today }: HistoryProps): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const first = history[0]?.day ?? today;
  const balances = history.map(({ balance }) => balance);
  const [high, low] = [Math.max(0, ...balances), Math.min(0, ...balances)];
  const span = Date.parse(today) + dayMs - Date.parse(first);
  // Room is left after today, so that today's change is more than a hairline.
  const x = (day: string) => (96 * (Date.parse(day) - Date.parse(first))) / span;
  const y = (balance: number) => (100 * (high - balance)) / (high - low || 1);
  const steps = (level: (balance: number) => number) =>
    `M0 ${y(0)}${history.map(({ day, balance }) => `H${x(day)}V${y(level(balance))}`).join('')}H100`;
  return (
    <figure className="ledger-chart">
      <div className="plot">
        <div className="levels" aria-hidden="true">
          <span>{format.money(high)}</span>
          <span>{format.money(low)}</span>
        </div>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label={t.history}>
          <path className="owed" d={`${steps((balance) => Math.max(balance, 0))}V${y(0)}Z`} />
          <path className="overpaid" d={`${steps((balance) => Math.min(balance, 0))}V${y(0)}Z`} />
          <path className="axis" d={`M0 ${y(0)}H100`} />
          <path className="line" d={steps((balance) => balance)} />
        </svg>
        <div className="days" aria-hidden="true">
          <span>{format.day(first)}</span>
          <span>{format.day(today)}</span>
        </div>
      </div>
      <figcaption className="muted">{t.chart}</figcaption>
    </figure>
  );
}

export function History(props: HistoryProps): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const [all, setAll] = useState(false);
  const rows = props.history.slice(all ? 0 : -daysAtFirst).reverse();
  return (
    <Section title={t.history}>
      <div className="ledger-history">
        <Chart {...props} />
        <div className="stack tight">
          <Table
            caption={t.history}
            rows={rows}
            columns={[
              { header: t.day, cell: ({ day }) => format.day(day) },
              { header: t.title, numeric: true, cell: ({ balance }) => format.money(balance) },
            ]}
          />
          {props.history.length > daysAtFirst && (
            <Button kind="link" aria-pressed={all} onClick={() => setAll(!all)}>
              {t.allDays}
            </Button>
          )}
        </div>
      </div>
    </Section>
  );
}
