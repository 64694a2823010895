import { join } from 'node:path';
import { errorOf, type Failure } from '../errors.js';
import { counted, figure } from '../layout.js';
import { Output } from '../output.js';
import type { ItemJob, ItemResult, Outcome } from '../pool/job.js';
import { runBatch } from '../pool/pool.js';
import { loadSpec, RUN_FILES, type ModelFile, type RunFlags } from '../run/spec.js';
import { jsonOf, print, printJson, safe, warn } from '../terminal.js';
import { folderNames } from './folders.js';
import { itemsOf, type Item } from './items.js';
import { catalogueCsv, catalogueJson, describeCatalogue, type Entry } from './summary.js';

const MOST_MESSAGES = 20;

type Finished = Entry & Partial<Failure>;

export async function runCatalogue(
  model: ModelFile,
  data: string,
  flags: RunFlags & { readonly by: string },
): Promise<void> {
  const items = await loadItems(model, data, flags);
  const { out, by } = flags;
  const folders = folderNames(items.map(({ name }) => name));
  const files = folders.flatMap((folder) => RUN_FILES.map((name) => join(folder, name)));
  const inputs = [model.path, data, flags.forecast];
  const output = out
    ? new Output(out, [...files, 'summary.csv', 'summary.json'], inputs)
    : undefined;
  output?.closeOnSignal();
  try {
    const entries = await runItems(items, folders, flags, output);
    warn(abridged(entries.flatMap(({ name, warnings }) => warnings.map((w) => `${name}: ${w}`))));
    const failed = entries.filter(({ summary }) => !summary);
    if (failed.length < entries.length) {
      output?.write('summary.json', jsonOf(catalogueJson(entries)));
      output?.write('summary.csv', catalogueCsv(entries));
      output?.publish();
      const written = out ? ['', `Written to ${out}`] : [];
      if (flags.json) printJson(catalogueJson(entries));
      else print([...describeCatalogue(by, entries), ...written]);
    }
    if (failed.length > 0) throw errorOf(failureOfAll(failed, entries.length));
  } finally {
    output?.close();
  }
}

/** On its own, so that the whole table can be freed once it is split. */
async function loadItems(
  model: ModelFile,
  data: string,
  flags: RunFlags & { readonly by: string },
) {
  const whole = await loadSpec(model, data, flags);
  warn(whole.sheet.warnings);
  return itemsOf(whole, flags.by);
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

/** One line for each distinct cause, as a missing column fails every item alike. */
function failureOfAll(failed: readonly Finished[], total: number): Failure {
  const causes = new Map<string, { name: string; others: number }>();
  for (const { name, error = '' } of failed) {
    const cause = causes.get(error);
    if (cause) cause.others++;
    else causes.set(error, { name, others: 0 });
  }
  const lines = [...causes].map(
    ([error, { name, others }]) =>
      `${safe(name)}${others > 0 ? ` and ${counted(others, 'other')}` : ''}: ${error}`,
  );
  const heading = `${figure(failed.length)} of ${counted(total, 'item')} failed.`;
  return {
    error: [heading, ...abridged(lines)].join('\n  '),
    status: failed.some(({ status }) => status === 1) ? 1 : 2,
  };
}

const abridged = (lines: readonly string[]): readonly string[] =>
  lines.length <= MOST_MESSAGES
    ? lines
    : [
        ...lines.slice(0, MOST_MESSAGES),
        `and ${figure(lines.length - MOST_MESSAGES)} more, which --out lists in summary.csv.`,
      ];
