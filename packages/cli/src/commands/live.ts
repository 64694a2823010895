import { readDate } from '@recourse/two-stage-model';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  byOption,
  wholeNumber,
  withCatalogueFlags,
  withPolicyFlags,
  withTableFlags,
} from '../flags.js';

const JSON_HELP = 'print the result as JSON';
const START_HELP = "the first period's date, to match it with the dates of --forecast";
const TABLE_HELP = 'a table or JSON, or - for standard input';
const COMMITTED_HELP = 'what you really ordered; give it once for each source';
const ITEM_HELP = 'of a catalogue: this item alone';

/** Each command's work is imported only when it is run. */
const horizons = () => import('./live/horizons.js');
const steps = () => import('./live/steps.js');
const revisions = () => import('./live/revisions.js');
const backups = () => import('./live/backups.js');
const views = () => import('./live/views.js');

type Work = (...given: never[]) => Promise<void>;

export function addLive(program: Command): void {
  const live = program
    .command('live')
    .description('order day by day, and keep the record in one file');
  const add = (name: string, description: string, load: () => Promise<Work>): Command =>
    live
      .command(name)
      .description(description)
      .argument('<store>', 'the live store: a file such as shop.db')
      .option('--json', JSON_HELP)
      .action(async (...given: unknown[]) => (await load())(...(given as never[])));

  const init = add(
    'init',
    'make a live store for a model or a catalogue',
    async () => (await horizons()).init,
  )
    .argument('<model>', 'the model file')
    .requiredOption('--horizon <n>', 'how many periods the targets hold over', wholeNumber(1))
    .option('--history <file>', 'a table of past periods to learn from')
    .option('--start <date>', START_HELP, isoDate);
  withCatalogueFlags(withTableFlags(withPolicyFlags(init)));

  add('commit', 'say what to order for the next period', async () => (await steps()).commit)
    .option('--date <date>', 'the date being planned for (default: the next one)', isoDate)
    .option('--period <n>', 'the period that you mean (default: the next one)', wholeNumber(1))
    .option('--item <name>', ITEM_HELP);

  const observe = add(
    'observe',
    'record new demand, and say who gets what',
    async () => (await steps()).observe,
  )
    .argument('<file>', TABLE_HELP)
    .option('--period <n>', "the first row's period, where the rows have no dates", wholeNumber(1))
    .option('--committed <name=value>', COMMITTED_HELP, assignments)
    .addOption(byOption())
    .option('--items <file>', 'of a catalogue: a table with a row for each new item');
  withTableFlags(observe);

  const correct = add(
    'correct',
    'replace recorded rows, and work out the later periods again',
    async () => (await revisions()).correct,
  )
    .argument('<file>', TABLE_HELP)
    .option('--period <n>', "the first row's period (default: found by date)", wholeNumber(1))
    .option('--committed <name=value>', COMMITTED_HELP, assignments)
    .addOption(byOption());
  withTableFlags(correct);

  add('undo', 'take back the last recorded period', async () => (await revisions()).undo)
    .option('--period <n>', 'the period that you mean, which makes a retry safe', wholeNumber(1))
    .option('--date <date>', 'the same, by its date', isoDate)
    .option('--item <name>', ITEM_HELP);

  add(
    'amend',
    'change costs, targets or stores within a horizon',
    async () => (await revisions()).amend,
  )
    .argument('<model>', 'the model file')
    .option(
      '--items <file>',
      'of a catalogue: a table with a row for each item that it is to hold',
    );

  const count = add(
    'count',
    'set the stock to what was counted',
    async () => (await revisions()).count,
  )
    .argument('<file>', 'a table with source, onHand and onOrder, or the same in YAML or JSON')
    .option('--on <date>', 'the day at whose start it was counted (default: the next one)', isoDate)
    .option('--item <name>', 'of a catalogue: the item, where the file does not name it')
    .addOption(byOption());
  withTableFlags(count);

  add(
    'status',
    'show whether each target is likely to be met',
    async () => (await views()).status,
  ).option('--item <name>', ITEM_HELP);

  add(
    'export',
    'print decisions.csv, or with --json each whole record',
    async () => (await views()).exportStore,
  )
    .addOption(
      new Option(
        '--outcomes',
        'print the history and the recorded rows, as a table for run',
      ).conflicts(['changes', 'json']),
    )
    .option('--changes', 'print what was corrected, undone, amended or counted, as JSON')
    .option('--item <name>', ITEM_HELP);

  add(
    'report',
    "write the horizon's report so far",
    async () => (await import('./live/report.js')).report,
  )
    .requiredOption('--out <folder>', 'where report.html, summary.json and decisions.csv go')
    .option('--item <name>', ITEM_HELP);

  const renew = add(
    'renew',
    "at the horizon's end, start another from what was learnt",
    async () => (await horizons()).renew,
  )
    .option('--horizon <n>', 'its length (default: as the last)', wholeNumber(1))
    .option('--forecast <file>', 'its scenarios, if the store began with --forecast')
    .option('--start <date>', START_HELP, isoDate);
  withTableFlags(renew);

  add(
    'backup',
    'copy the store, safely at any moment',
    async () => (await backups()).backup,
  ).argument('<file>', 'the copy: a file that does not exist yet');

  add(
    'restore',
    "put a backup in the store's place, and keep what was there",
    async () => (await backups()).restore,
  ).argument('<file>', 'the backup');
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
