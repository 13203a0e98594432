import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Country } from '../country/country.ts';
import { connect, type Http } from '../http.ts';

export async function withBareServer<T>({ databaseUrl }: Country, use: (http: Http) => Promise<T>): Promise<T> {
  const child = fork(new URL('bare-server.js', import.meta.url), { env: { DATABASE_URL: databaseUrl }, execArgv: [] });
  const ended = once(child, 'exit');
  const [port] = await Promise.race([once(child, 'message'), ended.then(() => [])]);
  if (!port) throw new Error('The baseline server did not start.');
  const http = connect(`http://127.0.0.1:${port}`);
  try {
    return await use(http);
  } finally {
    await http.close();
    child.kill();
    await ended;
  }
}
