import type { Command } from 'commander';
import {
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
    .description('backtest a policy on a table')
    .argument('<model>', 'the model, in YAML or JSON')
    .argument('<data>', 'the table, one row a period, in CSV, TSV, XLSX or Parquet')
    .option(
      '--history <n>',
      'how many of the first rows are only learnt from (default: 0, or with the built-in forecast a fifth of them, up to 56)',
      wholeNumber(0),
    )
    .option('--no-compare', 'skip the bound and the baselines')
    .option('--out <dir>', 'write decisions.csv, summary.json and report.html there')
    .option('--no-report', 'leave out report.html')
    .option('--json', 'print the summary alone, as JSON');
  withCatalogueFlags(withTableFlags(withPolicyFlags(command)))
    .addOption(workersOption())
    .option('--queue <url>', 'send the items to workers through this Redis')
    .action(async (path: string, data: string, given: RunFlags) => {
      const { loadModels } = await import('../catalogue/load.js');
      const { model, flags } = await loadModels(path, given);
      const { by } = flags;
      if (by === undefined) return (await import('../run/single.js')).runSingle(model, data, flags);
      const { runCatalogue } = await import('../catalogue/catalogue.js');
      return runCatalogue(model, data, { ...flags, by });
    });
}
