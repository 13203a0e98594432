import { resolve } from 'node:path';
import { listen, type PublicPort } from '@portal/gateway';
import { writeRunning } from '../stack/data-folder.ts';
import { startStack } from '../stack/stack.ts';
import { announce, progress } from './announce.ts';
import { beginLifetime, type Lifetime } from './lifetime.ts';
import { sandboxSettings } from './sandbox-settings.ts';

export interface StartOptions {
  sandbox?: boolean;
  port: number;
  data: string;
  demo: boolean;
  kafka: boolean;
  json?: boolean;
}

/** Resolves with an error if one of the parts dies. */
type Failure = { failure?: Promise<Error> };

async function startSandbox(options: StartOptions, port: PublicPort, lifetime: Lifetime): Promise<Failure> {
  const dataDir = resolve(options.data);
  const url = `http://127.0.0.1:${port.port}`;
  // The services load while the parts start.
  const loading = import('./serve.ts');
  const stack = await startStack({ dataDir, progress, kafka: options.kafka });
  lifetime.onEnd(stack.stop);
  if (lifetime.isEnding()) return {};

  progress('Starting the services');
  const environment = { PUBLIC_URL: url, ...(await sandboxSettings(dataDir, stack)) };
  const runtime = await (await loading).serve('sandbox', environment, port);
  lifetime.onEnd(runtime.stop);
  await writeRunning(dataDir, { ...stack, portalUrl: url });

  const seeding = options.demo ? (await import('../scenario/demo.ts')).seedDemo(url, progress) : [];
  const demoLogins = await Promise.race([seeding, lifetime.asked]);
  if (demoLogins)
    announce({ url, temporalWebUrl: stack.temporalWebUrl, mailboxUrl: stack.mailboxUrl, demoLogins }, options.json);
  return stack;
}

async function startProduction(port: PublicPort, lifetime: Lifetime): Promise<Failure> {
  const runtime = await (await import('./serve.ts')).serve('production', process.env, port);
  lifetime.onEnd(runtime.stop);
  runtime.log.info({ port: port.port }, 'ready');
  return {};
}

export async function start(options: StartOptions): Promise<void> {
  const lifetime = beginLifetime();
  const port = await listen(options.sandbox ? '127.0.0.1' : process.env.HOST || '127.0.0.1', options.port);
  try {
    const { failure } = await (options.sandbox
      ? startSandbox(options, port, lifetime)
      : startProduction(port, lifetime));
    const error = await Promise.race([lifetime.asked, ...(failure ? [failure] : [])]);
    if (error) throw error;
    progress('Stopping');
  } finally {
    await port.close();
    await lifetime.end();
    // Whatever a part that would not stop has left open must not keep the process alive.
    setTimeout(() => process.exit(), 500).unref();
  }
}
