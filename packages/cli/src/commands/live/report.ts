// `live report`: the files of `run --out`, for the current horizon so far.
import { basename, join } from 'node:path';
import type { Backtest } from '@recourse/backtest';
import type { Catalogue, View } from '@recourse/live';
import { createTrace, runReport } from '@recourse/report';
import { InputError, OrderError } from '@recourse/two-stage-model';
import { folderNames } from '../../catalogue/folders.js';
import { catalogueCsv, catalogueJson } from '../../catalogue/summary.js';
import { Output } from '../../output.js';
import { RUN_FILES } from '../../run/spec.js';
import { jsonOf, print, printJson } from '../../terminal.js';
import { startedIn } from './catalogue/results.js';
import { withStore, type ItemFlag } from './shared.js';

const NOTHING = 'No period of this horizon is recorded yet, so there is nothing to report.';

export async function report(
  path: string,
  flags: ItemFlag & { readonly out: string },
): Promise<void> {
  const { out, item } = flags;
  if (out === '') throw new InputError('--out is empty. Name a folder.');
  const publish = (
    files: readonly string[],
    fill: (output: Output) => object | undefined,
  ): object => {
    const output = new Output(out, files, [path]);
    try {
      const summary = fill(output);
      if (!summary) throw new OrderError(NOTHING);
      output.publish();
      return summary;
    } finally {
      output.close();
    }
  };
  const single = (view: View, title: string) =>
    publish(RUN_FILES, (output) => writeReport(output, '', title, view));
  const summary = await withStore(path, flags, {
    one: (store) => single(store, basename(path)),
    many: (catalogue) =>
      item === undefined ? reportAll(catalogue, publish) : single(catalogue.item(item), item),
  });
  if (flags.json) printJson(summary);
  else print([`Written to ${out}`]);
}

function reportAll(
  catalogue: Catalogue,
  publish: (files: readonly string[], fill: (output: Output) => object | undefined) => object,
): object {
  const names = startedIn(catalogue).map(({ name }) => name);
  const folders = folderNames(names);
  const files = folders.flatMap((folder) => RUN_FILES.map((name) => join(folder, name)));
  return publish([...files, 'summary.csv', 'summary.json'], (output) => {
    const entries = names.flatMap((name, i) => {
      const summary = writeReport(output, folders[i], name, catalogue.item(name));
      return summary ? { name, folder: folders[i], summary, warnings: [] } : [];
    });
    if (entries.length === 0) return undefined;
    output.write('summary.json', jsonOf(catalogueJson(entries)));
    output.write('summary.csv', catalogueCsv(entries));
    return catalogueJson(entries);
  });
}

function writeReport(
  output: Output,
  folder: string,
  title: string,
  view: View,
): Backtest | undefined {
  const [{ problem }, records] = [view, view.currentRecords()];
  if (records.length === 0) return undefined;
  const trace = createTrace(problem, records.length);
  records.forEach(trace.onPeriod);
  const status = view.status();
  const result = {
    ...status,
    history: view.rowsBefore(status.first, Infinity).length,
    baselines: [],
  };
  output.write(join(folder, 'summary.json'), jsonOf(result));
  output.write(join(folder, 'decisions.csv'), [...view.decisions()].join(''));
  output.write(join(folder, 'report.html'), runReport({ title, problem, result, trace }));
  return result;
}
