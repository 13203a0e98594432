import { Agent } from 'node:http';
import { create, type DescService } from '@bufbuild/protobuf';
import { type Client, Code, ConnectError, createClient, type Interceptor, type ServiceImpl } from '@connectrpc/connect';
import { createConnectTransport } from '@connectrpc/connect-node';
import type { Config } from '../config.ts';
import { requestIds } from '../log.ts';
import { currentTrace } from '../observe/tracing.ts';
import { addressesOf, inRotation, internalHeader, internalKey } from './addresses.ts';

/** What a service offers to the others. Every call is safe to repeat. */
export interface Offer {
  service: DescService;
  implementation: Record<string, Method>;
}

type Fields = Record<string, unknown>;
type Method = (request: unknown) => Promise<unknown>;

export interface CallRouter {
  service<Service extends DescService>(service: Service, implementation: ServiceImpl<Service>): void;
}

function clientOf<Service extends DescService>(
  service: Service,
  call: (method: Service['methods'][number], request: Fields) => Promise<unknown>,
): Client<Service> {
  return Object.fromEntries(
    service.methods.map((method) => [method.localName, (request: Fields) => call(method, request)]),
  ) as Client<Service>;
}

/** In one process nothing is serialised, but both sides still see whole messages, and a failure as a ConnectError. */
export function localClient<Service extends DescService>(service: Service, offers: readonly Offer[]): Client<Service> {
  return clientOf(service, async ({ localName, input, output }, request) => {
    try {
      const method = offers.find((offer) => offer.service === service)?.implementation[localName] as Method;
      return create(output, (await method(create(input, request))) as Fields);
    } catch (error) {
      throw ConnectError.from(error, Code.Internal);
    }
  });
}

/** Takes the copies in turn, and passes over one that cannot answer. */
export function remoteClient<Service extends DescService>(
  service: Service,
  name: string,
  config: Config,
): Client<Service> {
  const key = internalKey(config);
  const identify: Interceptor = (next) => (request) => {
    request.header.set(internalHeader, key);
    for (const [header, value] of [
      ['traceparent', currentTrace()],
      ['x-request-id', requestIds.getStore()],
    ] as const) {
      if (value) request.header.set(header, value);
    }
    return next(request);
  };
  const copies = inRotation(
    addressesOf(config, name).map((url) => {
      const nodeOptions = url.startsWith('http:') ? { agent: new Agent({ keepAlive: true, maxSockets: 64 }) } : {};
      const transport = createConnectTransport({
        httpVersion: '1.1',
        defaultTimeoutMs: config.PORTAL_CALL_TIMEOUT_MS,
        interceptors: [identify],
        acceptCompression: [],
        baseUrl: `${url}/calls`,
        nodeOptions,
      });
      return createClient(service, transport) as Record<string, Method>;
    }),
  );

  return clientOf(service, async ({ localName }, request) => {
    let failure: unknown;
    for (const copy of copies()) {
      try {
        return await copy[localName]?.(request);
      } catch (error) {
        failure = error;
      }
    }
    throw failure;
  });
}
