import { waitForClerk } from '../steps/clerk.ts';
import { accounts, documents } from '../steps/services.ts';

/** § 5: a clerk reviews each petition. Unrelated content (§ 2 ust. 4) goes to the minister, who may block (§ 11). */
export async function petition({ id, accountId }: { id: string; accountId: string }): Promise<string> {
  const review = await waitForClerk({ kind: 'review-petition', subjectId: id, accountId });
  await documents.recordReview(id, review);
  if (review.outcome !== 'unrelated') return review.outcome;

  const ruling = await waitForClerk({ kind: 'consider-referral', subjectId: id, accountId });
  if (ruling.outcome === 'block') await accounts.blockOnReferral(accountId, ruling);
  await documents.recordReview(id, ruling);
  return ruling.outcome;
}
