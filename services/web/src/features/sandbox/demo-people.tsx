import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import {
  Button,
  Card,
  Loaded,
  Problem,
  signIn,
  useAction,
  useFormats,
  useGet,
  useMessages,
  usePortal,
} from '../../kit/index.ts';
import { messages } from './messages.ts';
import type { DemoPerson } from './tour.ts';
import './sandbox.css';

export default function DemoPeople(): ReactNode {
  const [t, format] = [useMessages(messages), useFormats()];
  const { sandbox } = usePortal();
  const [navigate, { pathname }] = [useNavigate(), useLocation()];
  const people = useGet('/sandbox/demo-logins', undefined, { enabled: !!sandbox });
  // The other pages that show this card move on by themselves.
  const enter = useAction(
    (person: DemoPerson) => signIn(person),
    () => pathname === '/sandbox' && navigate('/'),
  );
  if (!sandbox || people.data?.items.length === 0) return null;
  return (
    <Card title={t.enterAs}>
      <Problem error={enter.error} />
      <Loaded query={people}>
        {({ items }) => (
          <ul className="demo-people">
            {items.map((person) => (
              <li key={person.login}>
                <Button kind="link" busy={enter.isPending} onClick={() => enter.mutate(person)}>
                  {person.name}
                </Button>
                <span className="caption">{person.about && format.text(person.about)}</span>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
