import type { Connection } from '@temporalio/client';

/** Operators find workflows by these, beside Temporal's own `WorkflowType` and `ExecutionStatus`. */
export const searchAttributes = ['AccountId', 'WaitingFor'] as const;

const keyword = 2;

/** Registers those that the namespace lacks. Throws if it cannot, as where the portal has no operator's rights. */
export async function registerSearchAttributes({ operatorService }: Connection, namespace: string): Promise<void> {
  const { customAttributes } = await operatorService.listSearchAttributes({ namespace });
  const lacking = searchAttributes.filter((name) => !(name in customAttributes));
  if (lacking.length === 0) return;
  await operatorService.addSearchAttributes({
    namespace,
    searchAttributes: Object.fromEntries(lacking.map((name) => [name, keyword])),
  });
}
