import { day, parsed } from '@portal/platform';
import { type DatedRate, groszy, type InterestSettings, ratesWith, type WarsawDay } from '@portal/rules';
import { z } from 'zod';
import type { Deps, Tx } from '../deps.ts';

function parsePercent(typed: string): number | undefined {
  const digits = /^\s*(\d\d?(?:[.,]\d\d?)?)\s*%?\s*$/.exec(typed)?.[1];
  return Number(digits?.replace(',', '.')) || undefined;
}

export const newRate = z.strictObject({
  from: day,
  percent: parsed(parsePercent, {
    pl: 'Podaj stawkę roczną w procentach, na przykład 10,5.',
    en: 'Give a yearly rate in per cent, such as 10.5.',
  }),
});

export async function saveRate(db: Tx, { from: firstDay, percent }: DatedRate): Promise<void> {
  const hundredths = Math.round(percent * 100);
  await db.rate.upsert({ where: { firstDay }, create: { firstDay, hundredths }, update: { hundredths } });
}

/** Whether the operator had added one for that day. */
export async function removeRate(db: Tx, firstDay: WarsawDay): Promise<boolean> {
  return (await db.rate.deleteMany({ where: { firstDay } })).count > 0;
}

export async function listRates(db: Tx): Promise<DatedRate[]> {
  const added = await db.rate.findMany();
  return ratesWith(added.map((rate) => ({ from: rate.firstDay as WarsawDay, percent: rate.hundredths / 100 })));
}

/** One very old debt must not make a whole account unreadable. Its days before the table show a rate of zero. */
const unknownRate: DatedRate = { from: '1800-01-01' as WarsawDay, percent: 0 };

export async function interestSettings({ settings, config }: Deps, db: Tx): Promise<InterestSettings> {
  return {
    rates: [unknownRate, ...(await listRates(db))],
    threshold: groszy(settings.PORTAL_INTEREST_THRESHOLD_GROSZY),
    extraHolidays: config.PORTAL_EXTRA_HOLIDAYS,
  };
}
