import { Pool } from 'undici';

export interface Call {
  method: 'GET' | 'POST';
  path: string;
  token?: string;
  headers?: Record<string, string>;
  body?: string | Buffer;
}

export interface Answer {
  status: number;
  retryAfter?: string;
  text: string;
}

export interface Http {
  send(call: Call): Promise<Answer>;
  /** The reply's JSON. Any other status is a wrong answer. */
  expect<Reply>(status: number, call: Call): Promise<Reply>;
  close(): Promise<void>;
}

/** The load shares its cores with what it measures, so this is undici's thinnest interface. */
export function connect(url: string): Http {
  const pool = new Pool(url, { keepAliveTimeout: 60_000 });
  const send: Http['send'] = ({ method, path, token, headers, body }) =>
    new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      const answer: Answer = { status: 0, text: '' };
      pool.dispatch(
        { method, path: `/api/v1${path}`, headers: { authorization: token && `Bearer ${token}`, ...headers }, body },
        {
          onRequestStart() {},
          onResponseStart(_controller, status, replied) {
            answer.status = status;
            answer.retryAfter = replied['retry-after']?.toString();
          },
          onResponseData: (_controller, chunk) => void chunks.push(chunk),
          onResponseEnd: () => resolve({ ...answer, text: Buffer.concat(chunks).toString() }),
          onResponseError: (_controller, error) => reject(error),
        },
      );
    });
  return { send, expect: async (status, call) => replyOf(status, await send(call)), close: () => pool.destroy() };
}

export function replyOf<Reply>(expected: number, { status, text }: Answer): Reply {
  if (status !== expected) throw new Error(`A wrong answer: ${status} for ${expected}: ${text.slice(0, 500)}`);
  return JSON.parse(text || 'null');
}

export function check(holds: boolean, what: string, answer: unknown): void {
  if (!holds) throw new Error(`A wrong answer: ${what}: ${JSON.stringify(answer)?.slice(0, 500)}`);
}
