import { readDate } from '@recourse/two-stage-model';
import { InvalidArgumentError, type Command } from 'commander';
import { wholeNumber, withPolicyFlags, withTableFlags } from '../flags.js';
import type { InitFlags, RenewFlags } from './live/horizons.js';
import type { JsonFlag } from './live/shared.js';
import type { CommitFlags, ObserveFlags } from './live/steps.js';

const JSON_HELP = 'print the result as JSON';
const START_HELP = "the first period's date, where a forecast's dates need it";

export function addLive(program: Command): void {
  const live = program.command('live').description('run a policy period by period, from one file');
  const command = (name: string, description: string): Command =>
    live.command(name).description(description).argument('<store>', 'the file that holds it all');

  const init = command('init', 'make a store for a model')
    .argument('<model>', 'the model file')
    .requiredOption('--horizon <n>', 'how many periods the targets hold over', wholeNumber(1))
    .option('--history <file>', 'a table of past periods to learn from')
    .option('--start <date>', START_HELP, isoDate);
  withTableFlags(withPolicyFlags(init))
    .option('--json', JSON_HELP)
    .action(async (store: string, model: string, flags: InitFlags) =>
      (await import('./live/horizons.js')).init(store, model, flags),
    );

  command('commit', "decide the next period's commitment")
    .option('--date <date>', 'the date being planned for (default: the next one)', isoDate)
    .option('--period <n>', 'the period that you mean (default: the next one)', wholeNumber(1))
    .option('--json', JSON_HELP)
    .action(async (store: string, flags: CommitFlags) =>
      (await import('./live/steps.js')).commit(store, flags),
    );

  const observe = command('observe', "record a period's outcome, and decide the response")
    .argument('<file>', 'a table of one row, or - for standard input')
    .requiredOption('--period <n>', 'the period that the row is for', wholeNumber(1))
    .option('--committed <name=value>', 'what was really committed; repeatable', assignments);
  withTableFlags(observe)
    .option('--json', JSON_HELP)
    .action(async (store: string, file: string, flags: ObserveFlags) =>
      (await import('./live/steps.js')).observe(store, file, flags),
    );

  command('status', "show each target's progress and price")
    .option('--json', JSON_HELP)
    .action(async (store: string, flags: JsonFlag) =>
      (await import('./live/views.js')).status(store, flags),
    );

  command('export', 'print decisions.csv')
    .option('--json', "print each period's whole record as JSON instead")
    .action(async (store: string, flags: JsonFlag) =>
      (await import('./live/views.js')).exportRecords(store, flags),
    );

  const renew = command('renew', "at the horizon's end, start another from what was learnt")
    .option('--horizon <n>', 'its length (default: as the last)', wholeNumber(1))
    .option('--forecast <file>', 'its scenarios, if the store began with --forecast')
    .option('--start <date>', START_HELP, isoDate);
  withTableFlags(renew)
    .option('--json', JSON_HELP)
    .action(async (store: string, flags: RenewFlags) =>
      (await import('./live/horizons.js')).renew(store, flags),
    );
}

function isoDate(text: string): string {
  const date = text.trim().replace(' ', 'T');
  try {
    readDate(date);
    return date;
  } catch {
    throw new InvalidArgumentError('Write it as 2026-03-01 or 2026-03-01T14:00:00.');
  }
}

/** A name may hold "=", and a number cannot, so the last one parts them. */
function assignments(text: string, earlier?: ReadonlyMap<string, number>): Map<string, number> {
  const [, name, value] = /^(.+)=\s*([+-]?[\d.]+(?:e[+-]?\d+)?)\s*$/is.exec(text) ?? [];
  if (!Number.isFinite(Number(value))) {
    throw new InvalidArgumentError('Write a name and a number, as in bakery=120.5.');
  }
  if (earlier?.has(name)) throw new InvalidArgumentError('That name is given twice.');
  return new Map(earlier).set(name, Number(value));
}
