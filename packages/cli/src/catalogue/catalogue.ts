import { basename, join } from 'node:path';
import {
  playRange,
  rangeOf,
  rangeWarnings,
  type Item,
  type ItemSpec,
} from '@recourse/catalogue/internal';
import { errorOf, type Failure } from '../errors.js';
import { nameOf } from '../files.js';
import { Output } from '../output.js';
import type { ItemJob, ItemResult, Outcome } from '../workers/job.js';
import { runBatch } from '../workers/batch.js';
import { withProgress } from '../progress.js';
import type { RunFlags } from '../run/spec.js';
import { jsonOf, print, printJson, warn } from '../terminal.js';
import { folderNames } from './folders.js';
import { loadSpecs } from './items.js';
import type { ByFlags, ItemModels } from './load.js';
import { abridged, byCause, failureOfAll } from './messages.js';
import { describeRange } from './range.js';
import { catalogueFiles, writeCatalogue, type Reported } from './write.js';
import { catalogueJson, describeCatalogue } from './summary.js';

const REST = 'which --out lists in summary.csv.';

type Finished = Reported & Partial<Failure>;

export async function runCatalogue(
  model: ItemModels,
  data: string,
  flags: RunFlags & ByFlags,
): Promise<void> {
  const { items, specOf } = await loadSpecs(model, data, flags, 'backtest');
  const { out, by } = flags;
  const folders = folderNames(items.map(({ name }) => name));
  const inputs = [model.path, data, flags.forecast, flags.items];
  const output = out ? new Output(out, catalogueFiles(folders), inputs) : undefined;
  output?.closeOnSignal();
  try {
    const played =
      rangeOf(model.model) &&
      (await withProgress((progress) => playRange(items, specOf, flags.compare, { progress })));
    const entries = await runItems(items, played?.specOf ?? specOf, folders, flags, output);
    const warnings = entries.flatMap((e) => e.warnings.map((text) => [e.name, text] as const));
    warn(abridged(byCause(warnings), REST));
    const failed = entries.filter(({ summary }) => !summary);
    if (failed.length < entries.length) {
      const range = played?.resultOf(entries.flatMap(({ summary }) => summary ?? []));
      warn(rangeWarnings(range));
      if (output) await writeCatalogue(output, basename(nameOf(data)), entries, range);
      output?.publish();
      const written = out ? ['', `Written to ${out}`] : [];
      if (flags.json) printJson(catalogueJson(entries, range));
      else
        print([
          ...describeCatalogue(String(by), entries),
          ...(range ? describeRange(range) : []),
          ...written,
        ]);
    }
    if (failed.length > 0) throw errorOf(failureOfAll(failed, entries.length, REST));
  } finally {
    output?.close();
  }
}

/** Writes each item's files as it finishes, and keeps only what sums it up. */
async function runItems(
  items: readonly Item[],
  specOf: (item: Item) => ItemSpec,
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
    const { summary, warnings, decisions, report, figures } = outcome.result;
    entries[index] = { ...known, summary, warnings, figures };
    output?.write(join(known.folder, 'summary.json'), jsonOf(summary));
    if (decisions) output?.write(join(known.folder, 'decisions.csv'), decisions);
    if (report) output?.write(join(known.folder, 'report.html'), report);
  };
  const wanted = { decisions: Boolean(output), report: Boolean(output && flags.report) };
  await runBatch<ItemJob>(flags, {
    name: 'Items',
    count: items.length,
    jobAt: (n) => ({ kind: 'item', spec: specOf(items[n]), compare: flags.compare, ...wanted }),
    onOutcome: finish,
  });
  return entries;
}
