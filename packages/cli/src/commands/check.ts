import type { Command } from 'commander';
import type { CheckFlags } from '../check.js';
import { settingOption, wholeNumber, withCatalogueFlags, withTableFlags } from '../flags.js';

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('find mistakes in a model, and say which targets cannot be reached')
    .argument('<model>', 'the model, in YAML or JSON')
    .argument('[data]', 'a table of demand, to check the targets on')
    .option('--history <n>', 'leave out the first rows of the table', wholeNumber(0))
    .option('--horizon <n>', 'with no table: the periods that budgets must last', wholeNumber(1))
    .addOption(settingOption('solver'))
    .option('--json', 'print the findings as JSON');
  withCatalogueFlags(withTableFlags(command)).action(
    async (path: string, data: string | undefined, given: CheckFlags) => {
      if (data !== undefined && given.horizon !== undefined) {
        const { InputError } = await import('@recourse/two-stage-model');
        throw new InputError(
          "The horizon is the table's length. Leave out --horizon or the table.",
        );
      }
      const { loadModels } = await import('../catalogue/load.js');
      const { model, flags } = await loadModels(path, given);
      const { by } = flags;
      const isSingle = by === undefined || (data ?? flags.items) === undefined;
      if (isSingle) return (await import('../check.js')).check(model, data, flags);
      return (await import('../catalogue/check.js')).checkCatalogue(model, data, { ...flags, by });
    },
  );
}
