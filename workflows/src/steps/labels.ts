import { defineSearchAttributeKey } from '@temporalio/common';
import { upsertSearchAttributes, workflowInfo } from '@temporalio/workflow';

const keyOf = (name: string) => defineSearchAttributeKey(name, 'KEYWORD');

/** What operators search by. A workflow that was started without them runs where they are not registered. */
export function label(name: 'AccountId' | 'WaitingFor', value: string): void {
  const labels = workflowInfo().typedSearchAttributes;
  if (labels.get(keyOf('WaitingFor')) && labels.get(keyOf(name)) !== value)
    upsertSearchAttributes([{ key: keyOf(name), value }]);
}
