import { createHash } from 'node:crypto';

export interface Link {
  position: bigint;
  hash: string;
}

export const origin: Link = { position: 0n, hash: '' };

/** SHA-256 of the hash before (in hex), a space, the position (in decimal), a space, and the event's protobuf bytes. */
export function linkAfter(previous: Link, event: Uint8Array): Link {
  const position = previous.position + 1n;
  return { position, hash: createHash('sha256').update(`${previous.hash} ${position} `).update(event).digest('hex') };
}
