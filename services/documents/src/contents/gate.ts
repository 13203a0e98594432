import type { IncomingMessage } from 'node:http';
import type { RequestContext } from '@portal/platform';
import { documentsProblem } from '../problems.ts';

type Asker = Pick<RequestContext<'signed-in'>, 'caller' | 'exchange'>;

/** A file's place in memory. It is held until the reply has gone, or the caller has. */
interface Place {
  /** Holds it for as long as the work takes, too: hanging up stops no check. */
  during<T>(work: () => Promise<T>): Promise<T>;
}

/** Bounds the large files in memory, by refusing the next one with a 503. A small file always passes. */
export interface Gate {
  admit(asker: Asker, size: number): Place;
  /** For a guard: decides by the declared length, before the body is read. */
  admitUpload(asker: Asker): Place;
}

const [small, medium] = [2 ** 20, 10 * 2 ** 20];
const mediumAtOnce = 12;

type Ticket = { callerId: string };

function whenPast(request: IncomingMessage, size: number, admit: () => void): void {
  let read = 0;
  const count = (chunk: Buffer) => {
    read += chunk.length;
    if (read <= size) return;
    request.off('data', count);
    try {
      admit();
    } catch (refusal) {
      // The body's reader fails with it, and the rest is thrown away.
      request.emit('error', refusal);
      request.resume();
    }
  };
  // To listen any sooner would set the body flowing before its reader is there.
  request.once('resume', () => request.on('data', count));
}

export function createGate(hugeAtOnce: number, maxBytes: number): Gate {
  const mediumRoom = { places: mediumAtOnce, tickets: new Set<Ticket>() };
  const hugeRoom = { places: hugeAtOnce, tickets: new Set<Ticket>() };

  function open({ caller: { id: callerId }, exchange: { response } }: Asker): Place & { take(size: number): void } {
    const ticket = { callerId };
    let working = false;
    const leaveIfDone = () => {
      if (response.closed && !working) for (const { tickets } of [mediumRoom, hugeRoom]) tickets.delete(ticket);
    };
    response.once('close', leaveIfDone);
    return {
      take(size) {
        if (size <= small) return;
        const { places, tickets } = size <= medium ? mediumRoom : hugeRoom;
        // No one caller fills a room, however slow their line.
        const own = [...tickets].filter((other) => other.callerId === callerId).length;
        if (tickets.size >= places || own >= places / 2) {
          throw documentsProblem('busy-with-large-files', { retryAfter: 30 });
        }
        tickets.add(ticket);
        leaveIfDone();
      },
      async during(work) {
        working = true;
        try {
          return await work();
        } finally {
          working = false;
          leaveIfDone();
        }
      },
    };
  }

  return {
    admit(asker, size) {
      const place = open(asker);
      place.take(size);
      return place;
    },
    admitUpload(asker) {
      const { request } = asker.exchange;
      const place = open(asker);
      const declared = request.headers['content-length'];
      if (declared === undefined) whenPast(request, small, () => place.take(maxBytes));
      // One past the limit needs no place: it is refused unread.
      else if (Number(declared) <= maxBytes) place.take(Number(declared));
      return place;
    },
  };
}
