import type { ReactNode } from 'react';
import { Tag, useFormats, useMessages, usePortal } from '../../kit/index.ts';
import { messages } from './messages.ts';
import type { Task } from './task-kind.ts';

export function Due({ task: { dueOn, completedAt, escalatedAt } }: { task: Task }): ReactNode {
  const [t, format, { today }] = [useMessages(messages), useFormats(), usePortal()];
  return (
    <>
      {format.day(dueOn)} {escalatedAt && <Tag tone="bad">{t.overdue}</Tag>}
      {!completedAt && !escalatedAt && dueOn === today && <Tag tone="warn">{t.dueToday}</Tag>}
    </>
  );
}
