import type { Schemas } from '@portal/client';
import type { UseQueryResult } from '@tanstack/react-query';
import { useGet } from '../../kit/index.ts';
import type { Destination } from './paths.ts';

/** An attorney's right to petition depends on the case. */
export const usePermissionsIn = ({ accountId, caseId }: Destination): UseQueryResult<Schemas['Permissions']> =>
  useGet('/accounts/{accountId}/permissions', { params: { path: { accountId }, query: { caseId } } });
