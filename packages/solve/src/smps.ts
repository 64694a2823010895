import type { Smps } from '@recourse/formats';
import type { LpSolver } from '@recourse/lp-adapters';
import {
  align,
  InputError,
  isScenarioSet,
  linear,
  SolverError,
  type Amount,
  type LinearProblem,
  type LinearSpec,
  type Named,
  type ScenarioSet,
  type Vector,
} from '@recourse/two-stage-model';
import { openCosts, type Costs } from './costs.js';
import type { SolveStatus } from './mps.js';
import type { Conflict } from './reason.js';
import { REPLICATIONS, solveSampled, type Estimate } from './sampling.js';
import { explainScenarios } from './unserved.js';

export interface SmpsOptions {
  readonly solver: LpSolver;
  /** Scenarios in each sample. Given, it makes any problem with more than that be sampled. */
  readonly samples?: number;
  /** Default 1. */
  readonly seed?: number;
}

/** Plain JSON, in the file's own sense. What is infinite or undefined is null, and a note says why. */
export interface SmpsSolution {
  readonly status: SolveStatus;
  readonly objective: number | null;
  readonly firstStage: Named | null;
  /** What knowing the outcome before the first stage would gain. */
  readonly evpi: number | null;
  /** What planning for the mean outcome would lose. */
  readonly vss: number | null;
  /** Present where the figures are estimates. The optimum lies between `lower` and `upper`. */
  readonly sampling?: Readonly<Record<'samples' | 'replications' | 'seed' | 'confidence', number>> &
    Readonly<Record<'lower' | 'upper' | 'evpi' | 'vss', Estimate | null>>;
  readonly notes: readonly string[];
  /** Present where it is infeasible, and says why. */
  readonly conflict?: Conflict;
}

const NOTES = {
  evpi: 'EVPI is infinite: some scenario is unbounded when it is known in advance.',
  vss: 'VSS is infinite: the decision for the mean outcome leaves some scenario with no feasible response.',
  mean: 'VSS is undefined: the problem has no optimum at the mean outcome.',
  risky:
    'The decision leaves some scenario outside its sample with no feasible response, so the objective is only an optimistic bound. Try larger samples.',
  unbounded: 'A sample is unbounded. Scenarios outside it may still bound the problem.',
};

/** The best first-stage decision, EVPI and VSS. With too many scenarios, estimates from samples. */
export function solveSmps(smps: Smps, { solver, samples, seed = 1 }: SmpsOptions): SmpsSolution {
  if (samples !== undefined && !(Number.isInteger(samples) && samples >= 1 && samples <= 100_000)) {
    throw new InputError(`samples must be a whole number from 1 to 100000, but is ${samples}.`);
  }
  if (Object.keys(smps.spec.longTerm ?? {}).length > 0) {
    throw new InputError('Long-term constraints need a horizon. Run this problem with a policy.');
  }
  const problem = linear(asWritten(smps));
  const distribution = align(smps.distribution, problem.columns);
  const means = { columns: smps.distribution.columns, outcomes: [smps.mean], weights: [1] };
  const costs = openCosts(problem, solver);
  try {
    const planned = costs.decide(align(means, problem.columns));
    const task: Task = {
      problem,
      costs,
      meanDecision: planned.status === 'optimal' ? planned.commitment : undefined,
      explain(scenarios) {
        const names = scenarios === distribution ? smps.scenarioNames : undefined;
        return explainScenarios(smps.spec, scenarios, { costs, solver, names });
      },
    };
    const most = mostScenarios(problem);
    return isScenarioSet(distribution) && distribution.outcomes.length <= (samples ?? most.exact)
      ? exactly(task, distribution)
      : bySampling(task, distribution, { samples: samples ?? most.sampled, seed });
  } finally {
    costs.dispose();
  }
}

/** Published optima weigh the second stage by the probabilities as written, even if rounded. */
function asWritten({ spec, totalProbability }: Smps): LinearSpec {
  if (Math.abs(totalProbability - 1) < 1e-12) return spec;
  const weigh = (cost: Amount = 0): Amount => {
    if (typeof cost === 'number') return cost * totalProbability;
    const { column, times = 1 } = typeof cost === 'string' ? { column: cost } : cost;
    return { column, times: times * totalProbability };
  };
  const variables = Object.entries(spec.secondStage?.variables ?? {}).map(
    ([name, variable]) => [name, { ...variable, objective: weigh(variable.objective) }] as const,
  );
  return {
    ...spec,
    secondStage: { ...spec.secondStage, variables: Object.fromEntries(variables) },
  };
}

interface Task {
  readonly problem: LinearProblem;
  readonly costs: Costs;
  /** The best commitment for the mean outcome, if there is one. */
  readonly meanDecision?: Vector;
  readonly explain: (infeasible: ScenarioSet) => Conflict;
}

/**
 * How many scenarios are solved whole, and how many make a sample. Each is a budget of work over one
 * scenario's size, in which integers count ten times.
 */
function mostScenarios({ form, slope }: LinearProblem): { exact: number; sampled: number } {
  const size = (form.variables.length + form.rows.length) * (slope === 'exact' ? 1 : 10);
  return {
    exact: Math.max(1000, Math.min(20_000, 2e6 / size)),
    sampled: Math.max(20, Math.min(1000, Math.floor(1e5 / size))),
  };
}

function exactly(
  { problem, costs, meanDecision, explain }: Task,
  scenarios: ScenarioSet,
): SmpsSolution {
  const best = costs.decide(scenarios);
  if (best.status === 'infeasible')
    return { ...unsolved(best.status), conflict: explain(scenarios) };
  if (best.status !== 'optimal') return unsolved(best.status);
  const cost = costs.expected(best.commitment, scenarios);
  if (cost === Infinity) {
    throw new SolverError(
      'The decision found is feasible only to within rounding. Try another solver, or other units.',
    );
  }
  const gap = (value: number): number | null => {
    if (!Number.isFinite(value)) return null;
    return value > 1e-9 * Math.abs(cost) ? value : 0;
  };
  const evpi = gap(cost - costs.foreseen(scenarios));
  const vss = meanDecision ? gap(costs.expected(meanDecision, scenarios) - cost) : null;
  return {
    ...solved(problem, best.commitment, cost),
    evpi,
    vss,
    notes: notesOn({ evpi, vss }, meanDecision),
  };
}

function bySampling(
  { problem, costs, meanDecision, explain }: Task,
  distribution: Smps['distribution'],
  settings: { samples: number; seed: number },
): SmpsSolution {
  const found = solveSampled(costs, distribution, meanDecision, settings);
  if (found.status === 'infeasible')
    return { ...unsolved(found.status), conflict: explain(found.sample) };
  if (found.status !== 'optimal') return unsolved(found.status, [NOTES.unbounded]);
  const { optimistic, achieved, evpi, vss } = found;
  const [lower, upper] =
    problem.sense === 'minimize'
      ? [optimistic, achieved]
      : [negated(achieved), negated(optimistic)];
  return {
    ...solved(problem, found.commitment, (achieved ?? optimistic)?.estimate),
    evpi: evpi && Math.max(0, evpi.estimate),
    vss: vss && Math.max(0, vss.estimate),
    sampling: {
      ...settings,
      replications: REPLICATIONS,
      confidence: 0.95,
      lower,
      upper,
      evpi,
      vss,
    },
    notes: achieved ? notesOn(found, meanDecision) : [NOTES.risky],
  };
}

const negated = (cost: Estimate | null): Estimate | null =>
  cost && { estimate: 0 - cost.estimate, low: 0 - cost.high, high: 0 - cost.low };

function solved(
  { sense, firstStage }: LinearProblem,
  commitment: Vector,
  cost?: number,
): Pick<SmpsSolution, 'status' | 'objective' | 'firstStage'> {
  return {
    status: 'optimal',
    objective: cost === undefined ? null : sense === 'maximize' ? 0 - cost : cost,
    firstStage: Object.fromEntries(
      firstStage.variables.map(({ name }, j) => [name, commitment[j] + 0]),
    ),
  };
}

function unsolved(status: SolveStatus, notes: string[] = []): SmpsSolution {
  return { status, objective: null, firstStage: null, evpi: null, vss: null, notes };
}

function notesOn({ evpi, vss }: Record<'evpi' | 'vss', unknown>, meanDecision?: Vector): string[] {
  return [
    ...(evpi === null ? [NOTES.evpi] : []),
    ...(vss === null ? [meanDecision ? NOTES.vss : NOTES.mean] : []),
  ];
}
