import type { Schemas } from '@portal/client';
import { queryOptions, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useOutletContext } from 'react-router';
import { api, onAccount } from './client.ts';
import { isFinal } from './queries.ts';

type Account = Schemas['Account'];

export interface OpenAccount {
  account: Account;
  permissions: Schemas['Permissions'];
}

/** All of them, because names are searched in the browser and so stay out of addresses and logs. */
const myAccounts = queryOptions({
  queryKey: ['my accounts'],
  async queryFn(): Promise<Account[]> {
    const accounts: Account[] = [];
    for (let cursor: string | undefined, more = true; more; more = cursor !== undefined) {
      const page = await api.get('/accounts', { params: { query: { limit: 500, cursor } } });
      accounts.push(...page.items);
      cursor = page.nextCursor ?? undefined;
    }
    return accounts;
  },
});

export const useMyAccounts = (): UseQueryResult<Account[]> => useQuery(myAccounts);

/** Also finds an account in which the user has a role but no view, as an attorney has. */
export function useOpenAccount(id: string, enabled = true): UseQueryResult<OpenAccount> {
  return useQuery({
    queryKey: ['account', id],
    enabled,
    staleTime: 2000,
    async queryFn({ client }) {
      const amongMine = async (error: unknown) =>
        (isFinal(error) && (await client.fetchQuery(myAccounts)).find((mine) => mine.id === id)) ||
        Promise.reject(error);
      const [account, permissions] = await Promise.all([
        api.get('/accounts/{accountId}', onAccount(id)).catch(amongMine),
        api.get('/accounts/{accountId}/permissions', onAccount(id)),
      ]);
      return { account, permissions };
    },
  });
}

/** For the pages of `accountRoutes`. */
export const useAccount = (): OpenAccount => useOutletContext();
