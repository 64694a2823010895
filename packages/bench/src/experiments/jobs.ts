import { InputError, nearest } from '@recourse/two-stage-model';
import { adwords } from './adwords.js';
import { airline } from './airline.js';
import { catalogues } from './catalogues.js';
import { corruption } from './corruption.js';
import { demand } from './demand.js';
import type { Experiment, Files, Part, Settings } from './experiment.js';
import { horizon } from './horizon.js';
import { lowerBounds } from './lower-bounds.js';
import { covering, packing } from './paper.js';
import { pooling } from './pooling.js';
import { predictionError } from './prediction-error.js';
import { rivals, rivalTuning } from './rivals.js';
import { ranges } from './ranges.js';
import { salesOnly } from './sales-only.js';
import { promotions, quarters } from './service.js';
import { stockDemand } from './stock-demand.js';
import { lostSales, orderCost, perishables } from './stock-optima.js';
import type { ExperimentResult } from './types.js';
import { vn2 } from './vn2.js';

const EXPERIMENTS: readonly Experiment[] = [
  packing,
  covering,
  horizon,
  corruption,
  predictionError,
  lowerBounds,
  rivals,
  rivalTuning,
  adwords,
  airline,
  demand,
  quarters,
  promotions,
  pooling,
  vn2,
  catalogues,
  ranges,
  lostSales,
  perishables,
  orderCost,
  salesOnly,
  stockDemand,
];

export interface ExperimentInfo {
  readonly name: string;
  readonly summary: string;
  /** The public files that it reads, by their paths within the data folder. */
  readonly files: readonly string[];
}

export interface ExperimentOptions {
  /** How many replications. */
  readonly seeds?: number;
  /** T, or the longest T where it varies. Public data has its own. */
  readonly horizon?: number;
  /** Few seeds and a short horizon, unless they are given. */
  readonly quick?: boolean;
  /** The text of each file that `listExperiments` names, by that path. */
  readonly files?: Files;
}

/** A share of an experiment's work, as plain JSON. Jobs may run anywhere, and in any order. */
export interface ExperimentJob {
  readonly experiment: string;
  readonly settings: Settings;
  readonly part: number;
  readonly seeds: readonly number[];
  readonly texts: readonly string[];
}

export interface ExperimentPlan {
  readonly jobs: readonly ExperimentJob[];
  /** Takes what `runExperimentJob` gave for each job, in the jobs' order. */
  collect(results: readonly unknown[]): ExperimentResult;
}

export const listExperiments = (): ExperimentInfo[] =>
  EXPERIMENTS.map((experiment) => {
    const parts = partsOf(experiment, settingsOf(experiment, {}));
    const files = [...new Set(parts.flatMap((part) => part.files ?? []))];
    return { name: experiment.name, summary: experiment.summary, files };
  });

export function planExperiment(name: string, options: ExperimentOptions = {}): ExperimentPlan {
  const experiment = experimentNamed(name);
  const settings = settingsOf(experiment, options);
  const textOf = (path: string): string => {
    if (options.files && Object.hasOwn(options.files, path)) return options.files[path];
    throw new InputError(`The ${name} experiment reads the public file ${path}. Give its text.`);
  };
  const jobs = partsOf(experiment, settings).flatMap(({ seeds, batch = 5, files = [] }, part) =>
    Array.from({ length: Math.ceil(seeds.length / batch) }, (_, k) => ({
      experiment: name,
      settings,
      part,
      seeds: seeds.slice(k * batch, (k + 1) * batch),
      texts: files.map(textOf),
    })),
  );
  const collect = (results: readonly unknown[]): ExperimentResult => {
    const done = ({ seeds }: ExperimentJob, j: number): boolean =>
      Array.isArray(results[j]) && results[j].length === seeds.length;
    if (results.length !== jobs.length || !jobs.every(done)) {
      throw new InputError(`Give the result of each of the ${jobs.length} jobs, in their order.`);
    }
    let enrolled = 0;
    const findings = experiment.design(settings, <Sample>() => {
      const part = enrolled++;
      return jobs.flatMap((job, j) => (job.part === part ? (results[j] as Sample[]) : []));
    });
    return { name, title: experiment.title, ...findings() };
  };
  return { jobs, collect };
}

/** Gives plain JSON, which depends on nothing but the job. */
export async function runExperimentJob(job: ExperimentJob): Promise<unknown> {
  const part = partsOf(experimentNamed(job.experiment), job.settings).at(job.part);
  if (!part) throw new InputError(`The ${job.experiment} experiment has no part ${job.part}.`);
  const replication = await part.open(...job.texts);
  const samples: unknown[] = [];
  for (const seed of job.seeds) samples.push(await replication(seed));
  return samples;
}

/** Runs every job on this thread. */
export async function runExperiment(
  name: string,
  options: ExperimentOptions & { readonly onProgress?: (done: number, total: number) => void } = {},
): Promise<ExperimentResult> {
  const plan = planExperiment(name, options);
  const results: unknown[] = [];
  for (const job of plan.jobs) {
    results.push(await runExperimentJob(job));
    options.onProgress?.(results.length, plan.jobs.length);
  }
  return plan.collect(results);
}

function partsOf(experiment: Experiment, settings: Settings): Part<unknown>[] {
  const parts: Part<unknown>[] = [];
  experiment.design(settings, (part) => {
    parts.push(part);
    return [];
  });
  return parts;
}

function experimentNamed(name: string): Experiment {
  const found = EXPERIMENTS.find((experiment) => experiment.name === name);
  if (found) return found;
  const names = EXPERIMENTS.map((experiment) => experiment.name);
  const near = nearest(name, names);
  const mend = near ? `Did you mean "${near}"?` : `Choose from: ${names.join(', ')}.`;
  throw new InputError(`There is no experiment "${name}". ${mend}`);
}

const LIMITS = { seeds: [1, 100_000], horizon: [100, 10_000_000] };

function settingsOf({ name, full, quick }: Experiment, options: ExperimentOptions): Settings {
  const setting = (key: keyof Settings): number => {
    const given = options[key];
    if (given === undefined) return (options.quick ? quick : full)[key] ?? 0;
    if (full[key] === undefined) {
      throw new InputError(`The ${name} experiment fixes its own ${key}. Leave that option out.`);
    }
    const [least, most] = LIMITS[key];
    if (Number.isInteger(given) && given >= least && given <= most) return given;
    throw new InputError(
      `The ${key} must be a whole number from ${least} to ${most}, not ${given}.`,
    );
  };
  return { seeds: setting('seeds'), horizon: setting('horizon') };
}
