import type { Command } from 'commander';
import type { CheckFlags } from '../check.js';
import { solverOption, wholeNumber, withTableFlags } from '../flags.js';

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('validate a model, and say which targets cannot be reached')
    .argument('<model>', 'the model, in YAML or JSON')
    .argument('[data]', 'the table to hold the targets against')
    .option('--history <n>', 'leave out the first rows of the table', wholeNumber(0))
    .option('--horizon <n>', 'with no table: the periods that budgets must last', wholeNumber(1))
    .addOption(solverOption())
    .option('--json', 'print the findings as JSON');
  withTableFlags(command).action(
    async (model: string, data: string | undefined, flags: CheckFlags) => {
      const { check } = await import('../check.js');
      await check(model, data, flags);
    },
  );
}
