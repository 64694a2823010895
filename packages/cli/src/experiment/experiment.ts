import { join } from 'node:path';
import { listExperiments, planExperiment, type ExperimentResult } from '@recourse/bench';
import { limits } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';
import { errorOf } from '../errors.js';
import { readBytes } from '../files.js';
import type { WorkerFlags } from '../flags.js';
import { table } from '../layout.js';
import { Output } from '../output.js';
import type { ReplicationJob, ResultOf } from '../workers/job.js';
import { runBatch } from '../workers/batch.js';
import { jsonOf, print, printJson } from '../terminal.js';
import { describeExperiment, seriesCsv } from './describe.js';

export interface ExperimentFlags extends WorkerFlags {
  readonly seeds?: number;
  readonly horizon?: number;
  readonly quick?: boolean;
  readonly data?: string;
  readonly out?: string;
  readonly json?: boolean;
}

const FILES = ['summary.json', 'series.csv', 'report.html'];

export function list({ json }: ExperimentFlags): void {
  const experiments = listExperiments();
  if (json) return printJson({ experiments });
  const rows = experiments.map(({ name, summary, files }) => [
    name,
    files.length > 0 ? `${summary} (needs --data)` : summary,
  ]);
  print([...table('ll', rows), '', 'Run one with: recourse experiment NAME [--quick]']);
}

export async function experiment(name: string, flags: ExperimentFlags): Promise<void> {
  const { seeds, horizon, quick, out } = flags;
  const files = await loadFiles(name, flags.data);
  const plan = planExperiment(name, { seeds, horizon, quick, files });
  const output = out ? new Output(out, FILES) : undefined;
  output?.closeOnSignal();
  try {
    const result = await replicate(plan, flags);
    if (output) {
      const { experimentReport } = await import('@recourse/report');
      output.write('summary.json', jsonOf(result));
      output.write('series.csv', seriesCsv(result));
      output.write('report.html', experimentReport(result));
      output.publish();
    }
    if (flags.json) printJson(result);
    else print([...describeExperiment(result), ...(out ? ['', `Written to ${out}`] : [])]);
  } finally {
    output?.close();
  }
}

async function loadFiles(name: string, folder?: string): Promise<Record<string, string>> {
  const needed = listExperiments().find((each) => each.name === name)?.files ?? [];
  if (needed.length > 0 && !folder) {
    throw new InputError(
      `${name} reads public data. Give --data, or RECOURSE_DATA, the folder that holds ${needed.join(', ')}.`,
    );
  }
  const files: [string, string][] = [];
  for (const path of needed) {
    const bytes = await readBytes(join(folder ?? '', path), limits.tableBytes);
    files.push([path, new TextDecoder().decode(bytes)]);
  }
  return Object.fromEntries(files);
}

/** A mean with a replication left out would mislead, so one failure ends the experiment. */
async function replicate(
  plan: ReturnType<typeof planExperiment>,
  flags: WorkerFlags,
): Promise<ExperimentResult> {
  const results = new Array<ResultOf<ReplicationJob>>(plan.jobs.length);
  await runBatch<ReplicationJob>(flags, {
    name: 'Replications',
    count: plan.jobs.length,
    jobAt: (index) => ({ kind: 'replication', replication: plan.jobs[index] }),
    onOutcome(outcome, index) {
      if ('error' in outcome) throw errorOf(outcome);
      results[index] = outcome.result;
    },
  });
  return plan.collect(results);
}
