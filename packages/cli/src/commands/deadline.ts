import { lastDayOfTerm, parseDay, type Term, type WarsawDay } from '@portal/rules';
import { Command, Option } from 'commander';
import { wholeNumber } from './options.ts';

function dayIn(typed: string): WarsawDay {
  const day = parseDay(typed.trim());
  if (!day) throw new Error(`"${typed}" is not a date. Write it as YYYY-MM-DD, such as 2026-03-23.`);
  return day;
}

export function deadlineCommand(): Command {
  return new Command('deadline')
    .description("print a term's last day (art. 12), with the holidays of PORTAL_EXTRA_HOLIDAYS too")
    .argument('<date>', 'the day of the event that starts the term, as YYYY-MM-DD')
    .addOption(new Option('--days <n>', 'a term in days').argParser(wholeNumber(0, 36_500)).conflicts('months'))
    .option('--months <n>', 'a term in months', wholeNumber(0, 1200))
    .option('--json', 'print {lastDay}')
    .action((date: string, { days, months, json }: { days?: number; months?: number; json?: boolean }) => {
      const term: Term | undefined = days !== undefined ? { days } : months !== undefined ? { months } : undefined;
      if (!term) throw new Error('Say how long the term is, with --days or --months.');
      const holidays = (process.env.PORTAL_EXTRA_HOLIDAYS ?? '')
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(dayIn);
      const lastDay = lastDayOfTerm(dayIn(date), term, holidays);
      console.log(json ? JSON.stringify({ lastDay }) : lastDay);
    });
}
