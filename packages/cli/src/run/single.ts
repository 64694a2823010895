import { loadSpecs } from '../catalogue/items.js';
import type { ItemModels } from '../catalogue/load.js';
import { inModel } from '../files.js';
import { Output } from '../output.js';
import { during, withProgress } from '../progress.js';
import { jsonOf, print, printJson, warn } from '../terminal.js';
import { describeRun } from './describe.js';
import { execute } from './execute.js';
import { RUN_FILES, type RunFlags } from './spec.js';

export async function runSingle(model: ItemModels, data: string, flags: RunFlags): Promise<void> {
  const { out, report } = flags;
  const { items, specOf } = await loadSpecs(model, data, flags, 'backtest');
  const output = out ? new Output(out, RUN_FILES, [model.path, data, flags.forecast]) : undefined;
  try {
    const spec = await during('Reading the table', () => specOf(items[0]));
    const decisions = output?.stream('decisions.csv');
    const result = await withProgress((progress) =>
      execute(spec, flags.compare, {
        warn,
        progress,
        decisions: decisions?.write,
        report: output && report ? (html) => output.write('report.html', html) : undefined,
      }),
    );
    decisions?.end();
    output?.write('summary.json', jsonOf(result.summary));
    output?.publish();
    if (flags.json) printJson(result.summary);
    else print([...describeRun(spec.title, result), ...(out ? ['', `Written to ${out}`] : [])]);
  } catch (error) {
    throw inModel(model.path, error);
  } finally {
    output?.close();
  }
}
