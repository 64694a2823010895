import type { Command } from 'commander';
import { tableFlagsOf, withTableFlags, type TableFlags } from '../flags.js';
import { print, printJson, warn } from '../terminal.js';

export function addInit(program: Command): void {
  const command = program
    .command('init')
    .description('print a starter model for a table')
    .argument('<data>', 'the table, in CSV, TSV, XLSX or Parquet')
    .option('--json', 'print the model as JSON, with no comments');
  withTableFlags(command).action(async (data: string, flags: TableFlags & { json?: boolean }) => {
    const { readModel, starterModel } = await import('@recourse/formats');
    const { loadSheet } = await import('../files.js');
    const sheet = await loadSheet(data, flags);
    warn(sheet.warnings);
    const model = starterModel(sheet, tableFlagsOf(flags));
    if (flags.json) printJson(readModel(model, { file: 'the starter model' }));
    else print(model.trimEnd().split('\n'));
  });
}
