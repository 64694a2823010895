import type { Command } from 'commander';
import { wholeNumber } from '../flags.js';
import { print, printJson } from '../terminal.js';

export function addHolidays(program: Command): void {
  program
    .command('holidays')
    .description('list the days that --holidays gives for a region')
    .argument('<region>', 'a country, such as US, or a part of one, such as DE-BW')
    .option('--year <year>', 'the year to list (default: this one)', wholeNumber(1900, 2200))
    .option('--json', 'print the days as JSON')
    .action(async (region: string, flags: { year?: number; json?: boolean }) => {
      const { year = new Date().getFullYear() } = flags;
      const { holidaysOf } = await import('@recourse/backtest');
      const nameOf = await holidaysOf(region);
      const holidays = Array.from({ length: 366 }, (_, day) => new Date(Date.UTC(year, 0, 1 + day)))
        .filter((day) => day.getUTCFullYear() === year)
        .map((day) => day.toISOString().slice(0, 10))
        .flatMap((date) => {
          const name = nameOf(date);
          return name === undefined ? [] : { date, name };
        });
      if (flags.json) return printJson({ region, year, holidays });
      const weekday = (date: string) => new Date(date).toUTCString().slice(0, 3);
      print(holidays.map(({ date, name }) => `${date}  ${weekday(date)}  ${name}`));
    });
}
