import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { byId, Loaded, useGet } from '../../kit/index.ts';
import type { Task } from '../desk/task-kind.ts';
import { Lines } from './lines.tsx';

export default function MatchTask({ task }: { task: Task }): ReactNode {
  return (
    <Loaded query={useGet('/ledger/imports/{id}', byId(task.subjectId))}>
      {(imported) => (
        <>
          <Link className="typed" to={`/desk/statements/${imported.id}`}>
            {imported.name}
          </Link>
          <Lines imported={imported} view="doubtful" />
        </>
      )}
    </Loaded>
  );
}
