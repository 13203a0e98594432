import type { Router } from 'express';
import { systemClock } from '../clock.ts';
import { type Environment, type Mode, readConfig } from '../config.ts';
import { createDirectBus } from '../events/bus.ts';
import { createKafkaBus } from '../events/kafka.ts';
import { createLog } from '../log.ts';
import { openSandboxClock } from '../sandbox/clock.ts';
import { type SandboxControls, type Stirrings, startSandboxControls } from '../sandbox/controls.ts';
import { startWorkers } from '../temporal/workers.ts';
import { connectWorkflows, workflowQueue } from '../temporal/workflows.ts';
import { type HostedService, hostService } from './host.ts';
import { connectPeers, type ServeCalls } from './peers.ts';
import type { Platform, Service } from './service.ts';

export interface RuntimeOptions {
  mode: Mode;
  environment: Environment;
  services: readonly Service[];
  workflowBundlePath: string;
}

export interface Runtime extends Platform {
  services: readonly Service[];
  routers: Router[];
  sandbox?: SandboxControls;
  /** The database is all that requests need: filing goes on while Temporal and Kafka are down. */
  checkDatabase(): Promise<void>;
  stop(): Promise<void>;
}

/** Runs services in this process. Only the database must be up; the rest is reached when it can be. */
export async function startRuntime({
  mode,
  environment,
  services,
  workflowBundlePath,
}: RuntimeOptions): Promise<Runtime> {
  const config = readConfig(mode, environment);
  const log = createLog(config);
  const sandboxClock = mode === 'sandbox' ? await openSandboxClock(config, log) : undefined;
  const clock = sandboxClock ?? systemClock;
  const stirrings: Stirrings = { count: 0, workflows: new Map() };
  const workflows = connectWorkflows(config, (workflowId) => {
    if (sandboxClock) stirrings.workflows.set(workflowId, ++stirrings.count);
  });
  const bus = config.KAFKA_BROKERS.length > 0 ? createKafkaBus(config, log) : createDirectBus();
  const servers: ServeCalls[] = [];
  const platform: Platform = { config, environment, clock, log, workflows, peers: connectPeers(servers) };

  const hosted: HostedService[] = [];
  const close = () =>
    Promise.all([...hosted.map((service) => service.close()), workflows.close(), sandboxClock?.close()]);
  try {
    for (const service of services) hosted.push(await hostService(service, platform, bus, () => stirrings.count++));
  } catch (error) {
    await close();
    throw error;
  }
  servers.push(...hosted.map(({ serveCalls }) => serveCalls));
  for (const service of hosted) service.start();

  async function msUntil({ workflowId, at }: { workflowId: string; at: number }): Promise<number> {
    if (at > clock.now().getTime()) await sandboxClock?.setAlarm({ workflowId, ringsAt: new Date(at) });
    return at - clock.now().getTime();
  }
  const workers = startWorkers(config, log, [
    { taskQueue: workflowQueue, workflowBundle: { codePath: workflowBundlePath }, activities: { msUntil } },
    ...hosted.flatMap(({ worker }) => worker ?? []),
  ]);

  const anyBacklog = async () => (await Promise.all(hosted.map((service) => service.hasBacklog()))).includes(true);
  const sandbox =
    sandboxClock &&
    startSandboxControls({ clock: sandboxClock, log, workflows, stirrings, hasBacklog: anyBacklog, lag: bus.lag });

  return {
    ...platform,
    services,
    sandbox,
    routers: hosted.map(({ router }) => router),
    async checkDatabase() {
      await Promise.all(hosted.map(({ pool }) => pool.query('SELECT 1')));
    },
    async stop() {
      await Promise.all([sandbox?.stop(), workers.stop(), ...hosted.map((service) => service.stopBackgroundWork())]);
      await bus.stop();
      await close();
    },
  };
}
