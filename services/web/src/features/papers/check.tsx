import type { ReactNode } from 'react';
import { Loaded, Loading } from '../../kit/index.ts';
import type { Task } from '../desk/task-kind.ts';
import { Comparison } from './comparison.tsx';
import { PaperOutcome, usePaper } from './outcome.tsx';

export default function CheckPaper({ task }: { task: Task }): ReactNode {
  const decided = task.completedAt !== null;
  return (
    <Loaded query={usePaper(task.subjectId, decided)}>
      {(paper) => (
        <>
          {decided && (paper.waitingFor ? <Loading /> : <PaperOutcome paper={paper} />)}
          <Comparison paper={paper} />
        </>
      )}
    </Loaded>
  );
}
