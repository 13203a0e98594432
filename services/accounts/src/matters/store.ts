import { day, line, matterCode, sharedQuery } from '@portal/platform';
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

const matters = sharedQuery<object, NamedMatter>(
  {},
  `SELECT code, json_build_object('pl', name_pl, 'en', name_en) AS name, listed_from AS "listedFrom"
   FROM matters ORDER BY code`,
);

export const listMatters = ({ pool }: Pick<Store, 'pool'>): Promise<readonly NamedMatter[]> => matters(pool, {});

/** A matter that the portal has never heard of is not listed. */
export async function matterOf(store: Pick<Store, 'pool'>, code: string): Promise<Matter> {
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
