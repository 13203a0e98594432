import { createGateway, type PublicPort } from '@portal/gateway';
import { type Environment, type Mode, type Runtime, startRuntime } from '@portal/platform';
import { webRoot } from '@portal/web';
import { workflowBundlePath } from '@portal/workflows';
import { services } from './services.ts';

/** Runs every service in this process, behind the port. */
export async function serve(mode: Mode, environment: Environment, port: PublicPort): Promise<Runtime> {
  const runtime = await startRuntime({ mode, environment, services, workflowBundlePath });
  port.serve(createGateway(runtime, webRoot));
  return runtime;
}
