import type { Command } from 'commander';
import {
  queueOption,
  wholeNumber,
  withCatalogueFlags,
  withPolicyFlags,
  withTableFlags,
  workersOption,
} from '../flags.js';
import type { RunFlags } from '../run/spec.js';

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description('backtest: show what Recourse would have done on past demand')
    .argument('<model>', 'the model, in YAML or JSON')
    .argument('<data>', 'the table of past demand, in CSV, TSV, XLSX or Parquet')
    .option(
      '--history <n>',
      'only learn from this many first rows (default: a fifth, up to 56; 0 without the built-in forecast)',
      wholeNumber(0),
    )
    .option('--no-compare', 'skip the comparisons with other rules')
    .option('--out <dir>', 'write decisions.csv, summary.json and report.html there')
    .option('--no-report', 'leave out report.html')
    .option('--json', 'print the summary alone, as JSON');
  withCatalogueFlags(withTableFlags(withPolicyFlags(command)))
    .addOption(workersOption())
    .addOption(queueOption())
    .action(async (path: string, data: string, given: RunFlags) => {
      const { loadModels } = await import('../catalogue/load.js');
      const { model, flags } = await loadModels(path, given);
      const { by } = flags;
      if (by === undefined) return (await import('../run/single.js')).runSingle(model, data, flags);
      const { runCatalogue } = await import('../catalogue/catalogue.js');
      return runCatalogue(model, data, { ...flags, by });
    });
}
