// What a backtest is set beside: the baselines, and the clairvoyant bound.
import type { LpSolver } from '@recourse/lp-adapters';
import { createPolicy, isNetwork } from '@recourse/two-stage-model';
import type { PlanOptions, Policy, Problem, Row, Summary } from '@recourse/two-stage-model';
import { baselineOf, type Baseline } from './baselines/baseline.js';
import { bestFixedLevels } from './baselines/stock/fixed-levels.js';
import { textbookRule } from './baselines/stock/textbook.js';
import { recentMemory, seasonalMemory, usualPractice } from './baselines/usual-practice.js';
import { bestFixed } from './bounds/best-fixed.js';
import { clairvoyant, type Hindsight } from './bounds/hindsight.js';
import { hasStock, type StockProblem } from './stock-problem.js';

export interface Comparisons {
  /** The best total with every row known in advance; null where no plan meets every constraint. */
  readonly clairvoyant?: number | null;
  /** Whole numbers, levels or a rule of stock were relaxed, so `clairvoyant` may be a little better than possible. */
  readonly clairvoyantRelaxed?: boolean;
  /** Where `clairvoyant` is null: the constraints at odds, and how near hindsight gets to each. */
  readonly unreachable?: Pick<Hindsight, 'conflict' | 'constraints'>;
  /** New kinds are added at the end. `strongestFirst` gives the order in which to show them. */
  readonly baselines: readonly Baseline[];
}

/** The terms on which the policy was played, which each rival gets too. */
interface Contest {
  /** The rows after the history. */
  readonly periods: readonly Row[];
  readonly solver: LpSolver;
  /** The policy saw only sales. */
  readonly salesOnly?: boolean;
  /** Plays a rival through the history and the periods. Only one with a name is watched. */
  readonly run: (policy: Policy, name?: string) => Summary;
  readonly onComparison?: (name: string) => void;
  readonly onProgress?: PlanOptions['onProgress'];
}

const USUAL = 'each sink sized alone';
const SEASONAL = 'each sink sized on like periods';
const FIXED = 'best fixed commitment in hindsight';
const TEXTBOOK = 'textbook reorder rule';
const LEVELS = 'best fixed reorder levels in hindsight';

export function compare(problem: Problem, contest: Contest): Comparisons {
  const baselines = hasStock(problem)
    ? stockBaselines(problem, contest)
    : [
        ...sizedAlone(problem, contest, USUAL, recentMemory),
        ...fixedInHindsight(problem, contest),
        ...sizedAlone(problem, contest, SEASONAL, seasonalMemory),
      ];
  contest.onComparison?.('clairvoyant bound');
  const best = clairvoyant(problem, contest.periods, contest.solver, contest.onProgress);
  const { objective, relaxed, conflict, constraints } = best;
  return best.feasible
    ? { clairvoyant: objective, clairvoyantRelaxed: relaxed, baselines }
    : { clairvoyant: null, unreachable: { conflict, constraints }, baselines };
}

function sizedAlone(
  problem: Problem,
  { periods, solver, salesOnly, run, onComparison }: Contest,
  name: string,
  memoryOf: typeof recentMemory,
): Baseline[] {
  if (!isNetwork(problem)) return [];
  onComparison?.(name);
  const policy = usualPractice(problem, memoryOf(problem), {
    horizon: periods.length,
    solver,
    salesOnly,
  });
  return [baselineOf(name, run(policy, name))];
}

function fixedInHindsight(
  problem: Problem,
  { periods, solver, onComparison, onProgress }: Contest,
): Baseline[] {
  // Relaxed, an in-stock rate is met by serving in part, which no real commitment could match.
  const comparable = !isNetwork(problem) || problem.slope === 'exact';
  if (problem.firstStage.variables.length === 0 || !comparable) return [];
  onComparison?.(FIXED);
  const result = bestFixed(problem, periods, solver, onProgress);
  if (!result) return [];
  return [baselineOf(result.relaxed ? `${FIXED}, at best` : FIXED, result, { hindsight: true })];
}

function stockBaselines(
  problem: StockProblem,
  { periods, solver, salesOnly, run, onComparison }: Contest,
): Baseline[] {
  // The default prices share out a shortage, so that a rival too favours the sinks that are behind.
  const options = { horizon: periods.length, solver };
  onComparison?.(TEXTBOOK);
  const rule = textbookRule(problem, periods);
  const textbook = run(
    createPolicy(problem, { ...options, salesOnly }, () => rule),
    TEXTBOOK,
  );
  onComparison?.(LEVELS);
  const levels = bestFixedLevels(problem, periods, (strategy) =>
    run(createPolicy(problem, options, () => strategy)),
  );
  return [baselineOf(TEXTBOOK, textbook), baselineOf(LEVELS, levels, { hindsight: true })];
}
