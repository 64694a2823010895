import type { Command } from 'commander';
import {
  wholeNumber,
  withCatalogueFlags,
  withPolicyFlags,
  withTableFlags,
  workersOption,
} from '../flags.js';
import type { PlanFlags } from '../plan/plan.js';

/** Each period is played on several futures, so a slip of the hand here would take hours. */
const MOST_PERIODS = 1000;

export function addPlan(program: Command): void {
  const command = program
    .command('plan')
    .description('learn from a table, and say what to commit next')
    .argument('<model>', 'the model, in YAML or JSON')
    .argument('<data>', 'the table, one row a period, in CSV, TSV, XLSX or Parquet')
    .option(
      '--periods <n>',
      'how many periods to show; only the first is advice',
      wholeNumber(1, MOST_PERIODS),
      1,
    )
    .option(
      '--horizon <n>',
      'hold targets and budgets over this many periods from now',
      wholeNumber(1),
    )
    .option(
      '--history <n>',
      'how many of the first rows are not replayed for prices (default: as for run)',
      wholeNumber(0),
    )
    .option('--json', 'print the plan as JSON, and not as CSV');
  withCatalogueFlags(withTableFlags(withPolicyFlags(command)))
    .addOption(workersOption())
    .option('--queue <url>', 'send the items to workers through this Redis')
    .action(async (path: string, data: string, flags: PlanFlags) =>
      (await import('../plan/plan.js')).plan(path, data, flags),
    );
}
