import createClient, { type MaybeOptionalInit } from 'openapi-fetch';
import type { components, paths } from './generated/api.ts';

export type { components, operations, paths } from './generated/api.ts';
export type Schemas = components['schemas'];

/** The portal said no. The members of its RFC 9457 problem are here, and whole in `problem`. */
export class ApiError extends Error {
  readonly problem: Schemas['Problem'];
  readonly status: number;
  readonly code: string;
  readonly basis: Schemas['Problem']['basis'];

  constructor(problem: Schemas['Problem']) {
    const faults = problem.errors?.map(({ field, message }) => (field ? `${field}: ${message}` : message));
    super([problem.title, ...(faults ?? [problem.detail ?? ''])].join(' ').trim());
    this.problem = problem;
    this.status = problem.status;
    this.code = problem.code;
    this.basis = problem.basis;
  }

  /** Also for the reply of a proxy, which is no problem document. */
  static from(status: number, body: unknown): ApiError {
    const isProblem = typeof body === 'object' && body !== null && 'code' in body && 'title' in body;
    return new ApiError(
      isProblem
        ? (body as Schemas['Problem'])
        : { type: 'about:blank', title: `HTTP ${status}`, status, code: 'unavailable' },
    );
  }
}

type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';
export type PathsWith<M extends Method> = {
  [Path in keyof paths]: paths[Path] extends Record<M, object> ? Path : never;
}[keyof paths];
type Operation<M extends Method, Path extends keyof paths> = NonNullable<paths[Path][M]>;
export type Options<M extends Method, Path extends keyof paths> = MaybeOptionalInit<paths[Path], M>;

type Success<Op> = Op extends { responses: infer Replies } ? Replies[keyof Replies & (200 | 201 | 202)] : never;
type ContentOf<R> = R extends { content: infer Content }
  ? Content extends { 'application/json': infer Json }
    ? Json
    : File
  : undefined;

/** What an operation replies with, such as `Reply<'get', '/profile'>`. */
export type Reply<M extends Method, Path extends PathsWith<M>> = [Success<Operation<M, Path>>] extends [never]
  ? undefined
  : ContentOf<Success<Operation<M, Path>>>;

type Call<M extends Method> = <Path extends PathsWith<M>>(
  path: Path,
  ...options: undefined extends Options<M, Path> ? [Options<M, Path>?] : [Options<M, Path>]
) => Promise<Reply<M, Path>>;

/** Each call gives the reply's JSON, or a `File` for a download, and throws `ApiError` for a problem. */
export type PortalClient = { [M in Method]: Call<M> };

export interface ClientOptions {
  /** The portal's address, such as `http://127.0.0.1:8080`. */
  url: string;
  /** Without one, a browser's session cookie is used. */
  token?: string;
  language?: () => string;
  fetch?: (request: Request) => Promise<Response>;
}

async function replyOf(response: Response): Promise<unknown> {
  const disposition = response.headers.get('Content-Disposition');
  if (!disposition) return response.headers.get('Content-Type')?.includes('json') ? response.json() : undefined;
  const encoded = /filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1];
  const name = encoded ? decodeURIComponent(encoded) : (/filename="?([^";]+)/.exec(disposition)?.[1] ?? 'download');
  return new File([await response.blob()], name, { type: response.headers.get('Content-Type') ?? '' });
}

type Untyped = (method: Method, path: string, options: object) => Promise<{ error?: unknown; response: Response }>;

export function createPortalClient({ url, token, language, fetch }: ClientOptions): PortalClient {
  const request = createClient<paths>({ baseUrl: `${url.replace(/\/+$/, '')}/api/v1`, fetch })
    .request as unknown as Untyped;

  const call =
    (method: Method) =>
    async (path: string, options: { body?: unknown; headers?: object } = {}) => {
      const isFile = options.body instanceof Blob;
      const headers = {
        'X-Requested-With': 'portal-client',
        Authorization: token && `Bearer ${token}`,
        'Accept-Language': language?.(),
        ...(isFile && { 'Content-Type': 'application/octet-stream' }),
        ...options.headers,
      };
      const asIs = isFile && { bodySerializer: (body: unknown) => body };
      const { error, response } = await request(method, path, { ...options, ...asIs, headers, parseAs: 'stream' });
      if (!response.ok) throw ApiError.from(response.status, error);
      return replyOf(response);
    };

  return {
    get: call('get'),
    post: call('post'),
    put: call('put'),
    patch: call('patch'),
    delete: call('delete'),
  } as PortalClient;
}
