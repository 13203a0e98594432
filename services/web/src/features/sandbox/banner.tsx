import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useFormats, useMessages, usePortal, useStore } from '../../kit/index.ts';
import { messages } from './messages.ts';
import { tour } from './tour.ts';
import { TourGuide } from './tour-guide.tsx';
import './sandbox.css';

export default function Banner(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const { sandbox, today } = usePortal();
  const place = useStore(tour);
  if (!sandbox) return null;
  return (
    <aside className="sandbox-banner" aria-label={t.sandbox}>
      <div className="column">
        <div className="row apart">
          <p>
            <strong>{t.sandbox}.</strong> <span className="why">{t.onlyATest}</span>
          </p>
          <Link to="/sandbox">
            {t.tools}
            <span className="why"> ({format.day(today)})</span>
          </Link>
        </div>
        {place && <TourGuide place={place} />}
      </div>
    </aside>
  );
}
