import { ApiError, type Options, type PathsWith, type Reply } from '@portal/client';
import {
  QueryClient,
  type UseInfiniteQueryResult,
  type UseQueryOptions,
  type UseQueryResult,
  useInfiniteQuery,
  useQuery,
} from '@tanstack/react-query';
import { api } from './client.ts';

/** The portal has answered, and asking again would change nothing. */
export const isFinal = (error: unknown): error is ApiError => error instanceof ApiError && error.status < 500;

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', retry: (failures, error) => failures < 1 && !isFinal(error) },
    mutations: { networkMode: 'always' },
  },
});

type GetPath = PathsWith<'get'>;
type Tuning<Data> = Pick<UseQueryOptions<Data>, 'enabled' | 'refetchInterval' | 'staleTime'>;
type Arguments<Path extends GetPath, More> =
  undefined extends Options<'get', Path>
    ? [options?: Options<'get', Path>, tuning?: More]
    : [options: Options<'get', Path>, tuning?: More];

const get = api.get as <Data>(path: string, options?: object) => Promise<Data>;

/** `api.get` as a query. Every action that succeeds refreshes all queries, so there are no keys to keep. */
export function useGet<Path extends GetPath>(
  path: Path,
  ...[options, tuning]: Arguments<Path, Tuning<Reply<'get', Path>>>
): UseQueryResult<Reply<'get', Path>> {
  return useQuery({ queryKey: [path, options], queryFn: () => get<Reply<'get', Path>>(path, options), ...tuning });
}

interface PageOf<Item> {
  items: Item[];
  nextCursor: string | null;
}
type ItemOf<Path extends GetPath> = Reply<'get', Path> extends PageOf<infer Item> ? Item : never;

/** For a list that pages by cursor: `data` is the items so far. */
export function usePaged<Path extends GetPath>(
  path: Path,
  ...[options, tuning]: Arguments<Path, { enabled?: boolean; refetchInterval?: number }>
): UseInfiniteQueryResult<ItemOf<Path>[]> {
  const { params } = (options ?? {}) as { params?: { query?: object } };
  return useInfiniteQuery({
    queryKey: [path, options, 'paged'],
    queryFn: ({ pageParam: cursor }) =>
      get<PageOf<ItemOf<Path>>>(path, { params: { ...params, query: { ...params?.query, cursor } } }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor ?? undefined,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    ...tuning,
  });
}
