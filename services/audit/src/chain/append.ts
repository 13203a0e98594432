import { toBinary } from '@bufbuild/protobuf';
import { type Event, EventSchema } from '@portal/proto';
import type { Tx } from '../deps.ts';
import { type Link, linkAfter, origin } from './link.ts';

export const columnsOf = ({ accountId, body }: Event) => ({ accountId, name: body.case ?? 'unknown' });

export async function append(events: Event[], tx: Tx): Promise<void> {
  let [head = origin] = await tx.$queryRaw<Link[]>`SELECT position, hash FROM heads FOR UPDATE`;
  const data = events.map((event) => {
    const bytes = toBinary(EventSchema, event);
    head = linkAfter(head, bytes);
    return { ...head, ...columnsOf(event), event: bytes };
  });
  await tx.record.createMany({ data });
  await tx.head.updateMany({ data: head });
}
