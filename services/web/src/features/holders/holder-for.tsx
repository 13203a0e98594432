import type { Schemas } from '@portal/client';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { onAccount, PageFor, useGet } from '../../kit/index.ts';

export type Holder = Schemas['Holder'];

/** For the pages under `/desk/holders/:accountId`. */
export function HolderFor({ children }: { children(holder: Holder): ReactNode }): ReactNode {
  const { accountId = '' } = useParams();
  return <PageFor query={useGet('/holders/{accountId}', onAccount(accountId))}>{children}</PageFor>;
}

export const backTo = ({ id, name }: Schemas['Named']) => ({ to: `/desk/holders/${id}`, label: name });
