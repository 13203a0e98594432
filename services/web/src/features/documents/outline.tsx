import { type ReactNode, useState } from 'react';
import { Button, byId, Card, Facts, Loaded, Notice, Section, useGet, useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

type Group = { parent: string; rows: [string, string][] };

/** Neighbouring fields of one element go under one heading. */
function grouped(fields: { path: string; value: string }[]): Group[] {
  const groups: Group[] = [];
  for (const { path, value } of fields) {
    const steps = path.split('/');
    const parent = steps.slice(0, -1).join(' › ');
    if (groups.at(-1)?.parent !== parent) groups.push({ parent, rows: [] });
    groups.at(-1)?.rows.push([steps.at(-1) ?? '', value]);
  }
  return groups;
}

export function Outline({ id }: { id: string }): ReactNode {
  const t = useMessages(messages);
  const [shown, setShown] = useState(100);
  return (
    <Section title={t.content}>
      <Loaded query={useGet('/documents/{id}/outline', byId(id), { staleTime: 'static' })}>
        {({ fields, truncated }) => (
          <>
            {grouped(fields.slice(0, shown)).map(({ parent, rows }) => (
              <Card key={parent + rows[0]?.[0]}>
                {parent && <h3>{parent}</h3>}
                <Facts rows={rows} />
              </Card>
            ))}
            {fields.length > shown && (
              <Button kind="secondary" onClick={() => setShown(shown * 4)}>
                {t.moreFields(fields.length - shown)}
              </Button>
            )}
            {truncated && fields.length <= shown && <Notice>{t.truncated}</Notice>}
          </>
        )}
      </Loaded>
    </Section>
  );
}
