import { toBinary } from '@bufbuild/protobuf';
import { packBytes } from '@portal/platform';
import { type Event, EventSchema } from '@portal/proto';
import type { Tx } from '../deps.ts';
import { type Link, linkAfter, origin } from './link.ts';

export const columnsOf = ({ accountId, body }: Event) => ({ accountId, name: body.case ?? 'unknown' });

export async function append(events: Event[], tx: Tx): Promise<void> {
  let [head = origin] = await tx.$queryRaw<Link[]>`SELECT position, hash FROM heads FOR UPDATE`;
  const records = events.map((event) => {
    const bytes = toBinary(EventSchema, event);
    head = linkAfter(head, bytes);
    return { ...head, ...columnsOf(event), bytes };
  });
  const { json, bytes } = packBytes(records);
  await tx.$executeRaw`
    WITH moved AS (UPDATE heads SET position = ${head.position}, hash = ${head.hash})
    INSERT INTO records (position, account_id, name, hash, event)
    SELECT position, "accountId", name, hash, substring(${bytes}::bytea FROM start FOR size)
    FROM json_to_recordset(${json}::json) AS given (
      position bigint, "accountId" text, name text, hash text, start integer, size integer)`;
}
