import type { Command } from 'commander';
import { byOption, tableFlagsOf, withTableFlags, type TableFlags } from '../flags.js';
import { note, print, printJson, safe, warn } from '../terminal.js';

interface InitFlags extends TableFlags {
  readonly by?: readonly string[];
  readonly json?: boolean;
}

/** The model's comments have them all, so the terminal gets only the first. */
const MOST_NOTES = 12;

export function addInit(program: Command): void {
  const command = program
    .command('init')
    .description('read a table, and print a model to start from')
    .argument('<data>', 'the table, in CSV, TSV, XLSX or Parquet')
    .option('--json', 'print the model as JSON, with no comments');
  withTableFlags(command.addOption(byOption())).action(async (data: string, flags: InitFlags) => {
    const { readModel, starterModel } = await import('@recourse/formats');
    const { loadSheet } = await import('../files.js');
    const { during } = await import('../progress.js');
    const sheet = await loadSheet(data, flags);
    warn(sheet.warnings);
    const notes: string[] = [];
    const model = await during('Reading the table', () =>
      starterModel(
        sheet,
        { ...tableFlagsOf(flags), by: flags.by },
        { settleGaps: true, onNote: (text) => notes.push(text) },
      ),
    );
    // With the model sent to a file, nobody would see what it assumes.
    if (flags.json || !process.stdout.isTTY) {
      for (const text of notes.slice(0, MOST_NOTES)) note(`note: ${safe(text)}`);
    }
    if (flags.json) printJson(readModel(model, { file: 'the starter model' }));
    else print(model.trimEnd().split('\n'));
  });
}
