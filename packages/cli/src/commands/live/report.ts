// `live report`: the files of `run --out`, for the current horizon so far.
import { basename, join } from 'node:path';
import type { Catalogue, Status, View } from '@recourse/live';
import { createTrace, itemFigures, runReport, type Run } from '@recourse/report';
import { InputError, isNetwork, OrderError, type Problem } from '@recourse/two-stage-model';
import { folderNames } from '../../catalogue/folders.js';
import { catalogueJson } from '../../catalogue/summary.js';
import { catalogueFiles, writeCatalogue } from '../../catalogue/write.js';
import { Output } from '../../output.js';
import { RUN_FILES } from '../../run/spec.js';
import { jsonOf, print, printJson } from '../../terminal.js';
import { startedIn } from './catalogue/results.js';
import { withStore, type ItemFlag } from './shared.js';

const NOTHING = 'No period of this horizon is recorded yet, so there is nothing to report.';

/** Writes to the folder, and gives the summary, or nothing where there is nothing to report. */
type Fill = (output: Output) => object | undefined | Promise<object | undefined>;

export async function report(
  path: string,
  flags: ItemFlag & { readonly out: string },
): Promise<void> {
  const { out, item } = flags;
  if (out === '') throw new InputError('--out is empty. Name a folder.');
  const publish = async (files: readonly string[], fill: Fill): Promise<object> => {
    const output = new Output(out, files, [path]);
    try {
      const summary = await fill(output);
      if (!summary) throw new OrderError(NOTHING);
      output.publish();
      return summary;
    } finally {
      output.close();
    }
  };
  const single = (view: View, title: string) =>
    publish(RUN_FILES, (output) => writeReport(output, '', title, view)?.result);
  const summary = await withStore(path, flags, {
    one: (store) => single(store, basename(path)),
    many: (catalogue) =>
      item === undefined
        ? publish(...wholeCatalogue(catalogue, basename(path)))
        : single(catalogue.item(item), item),
  });
  if (flags.json) printJson(summary);
  else print([`Written to ${out}`]);
}

function wholeCatalogue(catalogue: Catalogue, title: string): [files: string[], fill: Fill] {
  const members = startedIn(catalogue);
  const folders = folderNames(members.map(({ name }) => name));
  const fill: Fill = async (output) => {
    const entries = members.flatMap(({ name, left }, i) => {
      const run = writeReport(output, folders[i], name, catalogue.item(name), left);
      if (!run) return [];
      return {
        name,
        folder: folders[i],
        summary: run.result,
        warnings: [],
        figures: itemFigures(run),
      };
    });
    if (entries.length === 0) return undefined;
    await writeCatalogue(output, title, entries);
    return catalogueJson(entries);
  };
  return [catalogueFiles(folders), fill];
}

/** An item that has left its catalogue has no next order. */
function writeReport(output: Output, folder: string, title: string, view: View, hasLeft = false) {
  const [{ problem }, records] = [view, view.currentRecords()];
  if (records.length === 0) return undefined;
  const rows = records.map(({ date, known, soldOut, sales }) => ({
    date,
    known,
    soldOut: sales?.soldOut ?? soldOut,
  }));
  const trace = createTrace(problem, records.length, { rows });
  records.forEach(trace.onPeriod);
  const status = view.status();
  const history = view.rowsBefore(status.first, Infinity).length;
  const result = { ...status, history, baselines: [] };
  const next = hasLeft ? undefined : nextOf(problem, status);
  const run: Run = { title, problem, result, trace, next, live: true };
  output.write(join(folder, 'summary.json'), jsonOf(result));
  output.write(join(folder, 'decisions.csv'), [...view.decisions()].join(''));
  output.write(join(folder, 'report.html'), runReport(run));
  return run;
}

/** A report changes nothing in the store, so it shows only advice that has been given. */
function nextOf(problem: Problem, { next, pending, stock }: Status): Run['next'] {
  if (problem.firstStage.variables.length === 0) return undefined;
  if (next !== 'observe' || !pending) {
    const steps = `${next === 'renew' ? '“recourse live renew” and ' : ''}“recourse live commit”`;
    return { notes: [`It is not decided yet. Run ${steps}, and then make this report again.`] };
  }
  const sources = Object.entries(stock?.sources ?? {});
  const sum = (units: number | readonly number[] = 0) => [units].flat().reduce((a, b) => a + b, 0);
  const part = (key: 'onHand' | 'onOrder') =>
    stock && Object.fromEntries(sources.map(([name, source]) => [name, sum(source[key])]));
  const rules = isNetwork(problem) ? problem.stock?.sources : undefined;
  return {
    order: { ...pending, onHand: part('onHand'), onOrder: part('onOrder') },
    supply: rules?.map(({ leadTime }) => ({ leadTime })),
    notes: [],
  };
}
