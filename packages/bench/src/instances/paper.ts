// The paper's two experiments. It gives neither the cap on the commitment nor the scale of β, so β
// is read as a share of a sink's mean demand over the horizon, and the cap is one at which it binds.
import { atLeast, blocks, independent, InputError } from '@recourse/two-stage-model';
import { network, normal, type Marginal } from '@recourse/two-stage-model';
import type { Instance } from './instance.js';
import { packingProblem } from './packing.js';

export type PaperExperiment = 'packing' | 'covering';
export type PaperCase = 'a' | 'b' | 'c' | 'd';

/** The paper's k: each sink's demand is max(0, N(5k, 10/3)), with k in equal blocks. */
const BLOCKS = { a: [2], b: [1, 3], c: [3, 1], d: [1, 2, 3, 2, 1] };
export const PAPER_CASES: readonly PaperCase[] = ['a', 'b', 'c', 'd'];
const SHARES = [0.95, 0.9, 0.85, 0.8];
const SINKS = SHARES.map((_, i) => `sink${i + 1}`);

interface PaperOptions {
  /** Default 10,000. */
  readonly horizon?: number;
}

/**
 * Experiment 1 (`packing`) earns each unit committed, within a cap on what each sink receives.
 * Experiment 2 (`covering`) pays for each unit committed, and must reach a fill rate at each sink.
 */
export function paperInstance(
  experiment: PaperExperiment,
  demandCase: PaperCase,
  { horizon = 10_000 }: PaperOptions = {},
): Instance {
  if (!Object.hasOwn(BLOCKS, demandCase)) {
    throw new InputError(`The paper has no case "${demandCase}". Use a, b, c or d.`);
  }
  const ks = BLOCKS[demandCase];
  const distributions = new Map(
    ks.map((k) => [k, independent(Object.fromEntries(SINKS.map((sink) => [sink, demand(k)])))]),
  );
  const schedule = blocks(
    horizon,
    ks.flatMap((k) => distributions.get(k) ?? []),
  );
  if (experiment === 'covering') return { problem: coveringProblem(), schedule, horizon };
  if (experiment !== 'packing') {
    throw new InputError(
      `The paper has no experiment "${String(experiment)}". Use packing or covering.`,
    );
  }
  const mean = ks.reduce((sum, k) => sum + meanOf(demand(k)), 0) / ks.length;
  const caps = SHARES.map((share) => share * mean);
  return { problem: packingProblem(SINKS, caps), schedule, horizon };
}

const demand = (k: number): Marginal => atLeast(0, normal(5 * k, 10 / 3));

const coveringProblem = (): Instance['problem'] =>
  network({
    sources: { capacity: { unitCost: 1 } },
    sinks: Object.fromEntries(SINKS.map((sink, i) => [sink, { fillRate: SHARES[i] }])),
  });

function meanOf(quantile: Marginal): number {
  const steps = 20_000;
  let sum = 0;
  for (let i = 0; i < steps; i++) sum += quantile((i + 0.5) / steps);
  return sum / steps;
}
