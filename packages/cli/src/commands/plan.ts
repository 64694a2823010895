import { InvalidArgumentError, type Command } from 'commander';
import {
  queueOption,
  wholeNumber,
  withCatalogueFlags,
  withPolicyFlags,
  withTableFlags,
  workersOption,
} from '../flags.js';
import type { PlanFlags } from '../plan/plan.js';

/** Each period is played on several futures, so a slip of the hand here would take hours. */
const MOST_PERIODS = 1000;

function amount(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give an amount from 0, such as 12500.50, with no other marks.');
}

export function addPlan(program: Command): void {
  const command = program
    .command('plan')
    .description('learn from past demand, and say what to order next')
    .argument('<model>', 'the model, in YAML or JSON')
    .argument('<data>', 'the table of past demand, in CSV, TSV, XLSX or Parquet')
    .option(
      '--periods <n>',
      'how many periods to show; only the first is an order to place',
      wholeNumber(1, MOST_PERIODS),
      1,
    )
    .option(
      '--horizon <n>',
      'meet targets and budgets over this many periods from now',
      wholeNumber(1),
    )
    .option(
      '--history <n>',
      'with no stock, only learn from this many first rows, and replay the rest (default: as for run)',
      wholeNumber(0),
    )
    .option(
      '--spent <amount>',
      'what has gone of catalogue.spend in its present week, month or year',
      amount,
    )
    .option('--json', 'print the plan as JSON, and not as CSV');
  withCatalogueFlags(withTableFlags(withPolicyFlags(command)))
    .addOption(workersOption())
    .addOption(queueOption())
    .action(async (path: string, data: string, flags: PlanFlags) =>
      (await import('../plan/plan.js')).plan(path, data, flags),
    );
}
