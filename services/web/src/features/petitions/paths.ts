/** Where a petition goes: onto an account, perhaps in a case, perhaps in answer to a letter. */
export interface Destination {
  accountId: string;
  caseId?: string;
  replyTo?: string;
}

export function petitionPath({ accountId, caseId, replyTo }: Destination): string {
  const search = new URLSearchParams({ ...(caseId && { case: caseId }), ...(replyTo && { replyTo }) });
  return `/accounts/${accountId}/cases/petition?${search}`.replace(/\?$/, '');
}

export const draftKey = ({ accountId, caseId, replyTo }: Destination): string =>
  ['petition', accountId, caseId, replyTo].join('.');

export function destinationOfDraft(key: string): Destination | undefined {
  const [form, accountId, caseId, replyTo] = key.split('.');
  return form === 'petition' && accountId ? { accountId, caseId, replyTo } : undefined;
}
