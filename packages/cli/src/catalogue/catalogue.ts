import { join } from 'node:path';
import { errorOf, type Failure } from '../errors.js';
import { Output } from '../output.js';
import type { ItemJob, ItemResult, Outcome } from '../pool/job.js';
import { runBatch } from '../pool/pool.js';
import { RUN_FILES, type RunFlags } from '../run/spec.js';
import { jsonOf, print, printJson, warn } from '../terminal.js';
import { folderNames } from './folders.js';
import { loadRuns, type Item } from './items.js';
import type { ByFlags, ItemModels } from './load.js';
import { abridged, byCause, failureOfAll } from './messages.js';
import { catalogueCsv, catalogueJson, describeCatalogue, type Entry } from './summary.js';

const REST = 'which --out lists in summary.csv.';

type Finished = Entry & Partial<Failure>;

export async function runCatalogue(
  model: ItemModels,
  data: string,
  flags: RunFlags & ByFlags,
): Promise<void> {
  const items = await loadRuns(model, data, flags);
  const { out, by } = flags;
  const folders = folderNames(items.map(({ name }) => name));
  const files = folders.flatMap((folder) => RUN_FILES.map((name) => join(folder, name)));
  const inputs = [model.path, data, flags.forecast, flags.items];
  const output = out
    ? new Output(out, [...files, 'summary.csv', 'summary.json'], inputs)
    : undefined;
  output?.closeOnSignal();
  try {
    const entries = await runItems(items, folders, flags, output);
    const warnings = entries.flatMap((e) => e.warnings.map((text) => [e.name, text] as const));
    warn(abridged(byCause(warnings), REST));
    const failed = entries.filter(({ summary }) => !summary);
    if (failed.length < entries.length) {
      output?.write('summary.json', jsonOf(catalogueJson(entries)));
      output?.write('summary.csv', catalogueCsv(entries));
      output?.publish();
      const written = out ? ['', `Written to ${out}`] : [];
      if (flags.json) printJson(catalogueJson(entries));
      else print([...describeCatalogue(String(by), entries), ...written]);
    }
    if (failed.length > 0) throw errorOf(failureOfAll(failed, entries.length, REST));
  } finally {
    output?.close();
  }
}

/** Writes each item's files as it finishes, and keeps only its summary. */
async function runItems(
  items: readonly Item[],
  folders: readonly string[],
  flags: RunFlags,
  output?: Output,
): Promise<Finished[]> {
  const entries = new Array<Finished>(items.length);
  const finish = (outcome: Outcome<ItemResult>, index: number): void => {
    const known = { name: items[index].name, folder: folders[index] };
    if ('error' in outcome) {
      entries[index] = { ...known, ...outcome, warnings: [] };
      return;
    }
    const { summary, warnings, decisions, report } = outcome.result;
    entries[index] = { ...known, summary, warnings };
    output?.write(join(known.folder, 'summary.json'), jsonOf(summary));
    if (decisions) output?.write(join(known.folder, 'decisions.csv'), decisions);
    if (report) output?.write(join(known.folder, 'report.html'), report);
  };
  const runnable = items.flatMap(({ spec }, index) => {
    if (!('error' in spec)) return { spec, index };
    finish(spec, index);
    return [];
  });
  const wanted = { decisions: Boolean(output), report: Boolean(output && flags.report) };
  await runBatch<ItemJob>(flags, {
    name: 'Items',
    count: runnable.length,
    jobAt: (n) => ({ kind: 'item', spec: runnable[n].spec, ...wanted }),
    onOutcome: (outcome, n) => finish(outcome, runnable[n].index),
  });
  return entries;
}
