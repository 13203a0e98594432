import { z } from 'zod';
import { parsed } from './schemas.ts';

/** A place in a list that is ordered by a time, and then by id. */
interface Position {
  at: Date;
  id: string;
}

const cursor = parsed(
  (typed): Position | undefined => {
    const [, ms, id] = /^(\d{1,14})_([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/.exec(typed) ?? [];
    return id ? { at: new Date(Number(ms)), id } : undefined;
  },
  { pl: 'Użyj wartości nextCursor z poprzedniej strony.', en: 'Use the nextCursor of the previous page.' },
);

export const pageQuery = z.object({
  cursor: cursor.optional(),
  limit: z.coerce.number().int().min(1).max(500).default(50),
});
export type PageQuery = z.output<typeof pageQuery>;

export const pageOf = <Item extends z.ZodType>(item: Item) =>
  z.object({ items: z.array(item), nextCursor: z.string().nullable() });

export const listOf = <Item extends z.ZodType>(item: Item) => z.object({ items: z.array(item) });

interface PageArguments {
  where: object;
  orderBy: Record<string, 'asc' | 'desc'>[];
  take: number;
}

/** Reads one page through Prisma's `findMany`, ordered by a time column. `find` must keep the `where` that it is given. */
export async function readPage<Column extends string, Row extends { id: string } & Record<Column, Date>>(
  { cursor: after, limit }: PageQuery,
  [column, order]: [Column, 'asc' | 'desc'],
  find: (page: PageArguments) => Promise<Row[]>,
): Promise<{ items: Row[]; nextCursor: string | null }> {
  const beyond = order === 'asc' ? 'gt' : 'lt';
  const where = after
    ? { OR: [{ [column]: { [beyond]: after.at } }, { [column]: after.at, id: { [beyond]: after.id } }] }
    : {};
  return pageFrom(await find({ where, orderBy: [{ [column]: order }, { id: order }], take: limit + 1 }), limit, column);
}

/** `rows` has one more than the limit if another page follows. */
export function pageFrom<Column extends string, Row extends { id: string } & Record<Column, Date>>(
  rows: readonly Row[],
  limit: number,
  column: Column,
): { items: Row[]; nextCursor: string | null } {
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  return { items, nextCursor: last ? `${last[column].getTime()}_${last.id}` : null };
}
