import type { Command } from 'commander';
import { settingOption, wholeNumber } from '../flags.js';
import type { SolveFlags } from '../solve/solve.js';

export function addSolve(program: Command): void {
  program
    .command('solve')
    .description('solve one MPS problem, or one two-stage SMPS problem')
    .argument('<file>', 'an .mps file, an .smps list of three files, or a core file')
    .option('--tim <file>', "the time file (default: the one with the core's name)")
    .option('--sto <file>', "the stochastic file (default: the one with the core's name)")
    .option('--samples <n>', 'sample so many scenarios if there are more', wholeNumber(1, 100_000))
    .addOption(settingOption('solver'))
    .addOption(settingOption('seed'))
    .option('--json', 'print the solution as JSON')
    .action(async (file: string, flags: SolveFlags) => {
      const { solve } = await import('../solve/solve.js');
      await solve(file, flags);
    });
}
