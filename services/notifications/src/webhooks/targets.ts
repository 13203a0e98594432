import { lookup } from 'node:dns/promises';
import ipaddr from 'ipaddr.js';

export interface TargetPolicy {
  /** CIDR ranges that the operator allows although they are private, and over plain HTTP too. */
  allowed: readonly string[];
  /** Whether public addresses are taken. */
  internet: boolean;
}

export type Resolver = (hostname: string) => Promise<string[]>;

export const systemResolver: Resolver = async (hostname) =>
  (await lookup(hostname, { all: true })).map(({ address }) => address);

export const isRange = (text: string): boolean => ipaddr.isValidCIDR(text);

function isTarget(policy: TargetPolicy, { protocol }: URL, address: string): boolean {
  // `process` turns an IPv4 address that is dressed as IPv6 back into what it is.
  const ip = ipaddr.process(address);
  const ranges = policy.allowed.map((range) => ipaddr.parseCIDR(range));
  if (ranges.some(([base, bits]) => base.kind() === ip.kind() && ip.match(base, bits))) return true;
  const isGlobal = ip.range() === 'unicast' && (ip.kind() === 'ipv4' || ip.match(ipaddr.parseCIDR('2000::/3')));
  return policy.internet && protocol === 'https:' && isGlobal;
}

function literalIn({ hostname }: URL): string | undefined {
  const bare = hostname.replace(/^\[|\]$/g, '');
  if (/(^|\.)localhost\.?$/.test(bare)) return '127.0.0.1';
  return ipaddr.isValid(bare) ? bare : undefined;
}

/** What can be told without asking DNS, whose answer may change before anything is sent. */
export function couldBeTarget(policy: TargetPolicy, url: URL): boolean {
  const literal = literalIn(url);
  if (literal) return isTarget(policy, url, literal);
  return policy.internet && (url.protocol === 'https:' || policy.allowed.length > 0);
}

/** The address to connect to, or undefined if any that the name has is refused. */
export async function addressFor(policy: TargetPolicy, url: URL, resolve: Resolver): Promise<string | undefined> {
  if (!couldBeTarget(policy, url)) return undefined;
  const literal = literalIn(url);
  const addresses = literal ? [literal] : await resolve(url.hostname);
  return addresses.every((address) => isTarget(policy, url, address)) ? addresses[0] : undefined;
}
