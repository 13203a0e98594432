import { type Caller, invalid } from '@portal/platform';
import { z } from 'zod';
import type { Deps, Tx } from '../deps.ts';
import type { File } from '../generated/client.ts';

export const fileOut = z
  .object({ id: z.string(), name: z.string(), mediaType: z.string(), size: z.int(), sha256: z.string() })
  .meta({ id: 'File' });

export type FileInfo = Omit<File, 'bytes'>;

const gone = {
  pl: 'Tego pliku nie ma albo jest już użyty. Dodaj go ponownie.',
  en: 'This file is gone or already used. Add it again.',
};

export function filesOf(tx: Tx, attachedTo: string): Promise<FileInfo[]> {
  return tx.file.findMany({ where: { attachedTo }, omit: { bytes: true }, orderBy: { uploadedAt: 'asc' } });
}

/** The caller's own uploads. `field` is where the request named them. */
export async function uploadsOf({ db }: Deps, caller: Caller, field: string, ids: string[]): Promise<FileInfo[]> {
  const files = await db.file.findMany({
    where: { id: { in: ids }, ownerId: caller.id },
    omit: { bytes: true },
    orderBy: { sha256: 'asc' },
  });
  if (files.length < new Set(ids).size) throw invalid(field, gone);
  return files;
}

export async function attach(tx: Tx, attachedTo: string, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const { count } = await tx.file.updateMany({ where: { id: { in: ids }, attachedTo: null }, data: { attachedTo } });
  if (count < new Set(ids).size) throw invalid('fileIds', gone);
}

/** An upload that nothing came of is kept for 30 days, or for as long as a draft names it. */
export async function pruneFiles({ db }: Deps): Promise<void> {
  await db.$executeRaw`
    DELETE FROM files WHERE attached_to IS NULL AND uploaded_at < now() - interval '30 days'
    AND NOT EXISTS (SELECT FROM drafts WHERE user_id = owner_id AND strpos(content, files.id::text) > 0)`;
}
