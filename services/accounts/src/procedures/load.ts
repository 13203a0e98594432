import { sharedQuery } from '@portal/platform';
import type { Deps } from '../deps.ts';
import type { Procedure } from '../generated/client.ts';

const procedureWith = sharedQuery<{ id: string }, Procedure>(
  { id: 'uuid' },
  `SELECT id, kind, claim, fingerprint, account_id AS "accountId", user_id AS "userId", case_id AS "caseId", state, reason,
     note, document_id AS "documentId", started_at AS "startedAt", started_by AS "startedBy", verified_at AS "verifiedAt",
     reminded_at AS "remindedAt", expires_at AS "expiresAt", closed_at AS "closedAt", closed_by AS "closedBy"
   FROM procedures WHERE id = asked.id`,
);

/** Each step of a procedure reads it, and so does everyone who waits for one. */
export async function loadProcedure({ pool }: Deps, id: string): Promise<Procedure> {
  const [procedure] = await procedureWith(pool, { id });
  if (!procedure) throw new Error('There is no such procedure');
  return procedure;
}
