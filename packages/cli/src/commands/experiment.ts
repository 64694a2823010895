import { Option, type Command } from 'commander';
import type { ExperimentFlags } from '../experiment/experiment.js';
import { queueOption, wholeNumber, workersOption } from '../flags.js';

export function addExperiment(program: Command): void {
  program
    .command('experiment')
    .description('rerun one of the published experiments')
    .argument('[name]', 'with no name, they are listed')
    .option('--seeds <n>', 'how many random runs', wholeNumber(1))
    .option('--horizon <n>', 'how many periods in each', wholeNumber(1))
    .option('--quick', 'few seeds and short horizons')
    .addOption(new Option('--data <dir>', 'the folder of public data').env('RECOURSE_DATA'))
    .addOption(workersOption())
    .addOption(queueOption())
    .option('--out <dir>', 'write summary.json, series.csv and report.html there')
    .option('--json', 'print the result as JSON')
    .action(async (name: string | undefined, flags: ExperimentFlags) => {
      const { experiment, list } = await import('../experiment/experiment.js');
      if (name === undefined) list(flags);
      else await experiment(name, flags);
    });
}
