import http from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { Webhook } from 'standardwebhooks';
import { addressFor, type Resolver, type TargetPolicy } from './targets.ts';

export interface Message {
  url: string;
  secret: string;
  id: string;
  payload: string;
}

export const failures = ['target-refused', 'unreachable', 'redirect-not-followed', 'not-accepted'] as const;
export type Result = { status?: number; failure?: (typeof failures)[number] };

const timeoutMs = 15_000;

/** Connects to the very address that was checked, so that a second DNS answer cannot lead elsewhere. */
function request(
  url: URL,
  address: string,
  headers: http.OutgoingHttpHeaders,
  payload: string,
): Promise<number | undefined> {
  const servername = isIP(url.hostname.replace(/^\[|\]$/g, '')) ? undefined : url.hostname;
  const options = {
    method: 'POST',
    hostname: address,
    servername,
    agent: false,
    signal: AbortSignal.timeout(timeoutMs),
  };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(url, { ...options, headers: { ...headers, Host: url.host } }, (response) => {
        resolve(response.statusCode);
        response.destroy();
      })
      .on('error', reject)
      .end(payload);
  });
}

/** One signed attempt, in the Standard Webhooks format. Nothing of the reply is kept but its status. */
export async function post(
  { url, secret, id, payload }: Message,
  policy: TargetPolicy,
  resolve: Resolver,
): Promise<Result> {
  try {
    const target = new URL(url);
    const address = await addressFor(policy, target, resolve);
    if (!address) return { failure: 'target-refused' };
    // Real time, because the receiver compares it with its own clock.
    const now = new Date();
    const headers = {
      'Content-Type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': Math.floor(now.getTime() / 1000),
      'webhook-signature': new Webhook(secret).sign(id, now, payload),
    };
    const status = (await request(target, address, headers, payload)) ?? 0;
    if (status >= 200 && status < 300) return { status };
    return { status, failure: status >= 300 && status < 400 ? 'redirect-not-followed' : 'not-accepted' };
  } catch {
    return { failure: 'unreachable' };
  }
}
