import { day, line, matterCode } from '@portal/platform';
import type { Localised, Matter, WarsawDay } from '@portal/rules';
import { z } from 'zod';
import type { Store } from '../deps.ts';

export interface NamedMatter extends Matter {
  code: string;
  name: Localised;
  listedFrom: WarsawDay | null;
}

export const newMatter = z.strictObject({
  code: matterCode,
  pl: line(200).optional(),
  en: line(200).optional(),
  from: day.optional(),
});

export async function listMatters({ db }: Pick<Store, 'db'>): Promise<NamedMatter[]> {
  const rows = await db.matter.findMany({ orderBy: { code: 'asc' } });
  return rows.map(({ code, namePl, nameEn, listedFrom }) => ({
    code,
    name: { pl: namePl, en: nameEn },
    listedFrom: listedFrom as WarsawDay | null,
  }));
}

/** A matter that the portal has never heard of is not listed. */
export async function matterOf(store: Pick<Store, 'db'>, code: string): Promise<Matter> {
  return (await listMatters(store)).find((matter) => matter.code === code) ?? {};
}

/** Adds a matter, or changes only what is given of one that exists. */
export async function saveMatter(
  { db }: Pick<Store, 'db'>,
  { code, pl, en, from }: z.output<typeof newMatter>,
): Promise<void> {
  await db.matter.upsert({
    where: { code },
    create: { code, namePl: pl ?? en ?? code, nameEn: en ?? pl ?? code, listedFrom: from },
    update: { namePl: pl, nameEn: en, listedFrom: from },
  });
}
