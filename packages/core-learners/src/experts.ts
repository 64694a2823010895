import { sum } from './projections.js';
import type { ExpertLearner, Vector } from './types.js';

export interface ExpertState {
  /** Each expert's total loss, less the leader's: the logarithm of a weight, up to the rate. */
  readonly behind: Vector;
  /** What tunes the rate: Σ range² for Hedge, and Δ for AdaHedge. */
  readonly spent: number;
}

const start = (experts: number): ExpertState => ({
  behind: new Array<number>(experts).fill(0),
  spent: 0,
});

/** Weights in proportion to exp(−rate · behind). An infinite rate follows the leaders. */
function softmin(behind: Vector, rate: number): number[] {
  const raw = behind.map((gap) => (gap === 0 ? 1 : Math.exp(-rate * gap)));
  const total = sum(raw);
  return raw.map((weight) => weight / total);
}

const least = (values: Vector): number => values.reduce((a, b) => Math.min(a, b));
const range = (values: Vector): number => values.reduce((a, b) => Math.max(a, b)) - least(values);

function add(behind: Vector, losses: Vector, keep = 1): number[] {
  if (losses.length !== behind.length || !losses.every(Number.isFinite)) {
    throw new RangeError(`Expected ${behind.length} finite losses.`);
  }
  const totals = behind.map((gap, i) => keep * gap + losses[i]);
  const leader = least(totals);
  return totals.map((total) => total - leader);
}

/**
 * Hedge (Freund and Schapire), in log space: weights in proportion to exp(−rate · total loss).
 * The default rate is √(8 ln n / Σ range²), over each round's range of losses, so it has no unit.
 */
export const hedge = ({ rate }: { rate?: number } = {}): ExpertLearner<ExpertState> => ({
  name: 'hedge',
  feedback: 'full',
  init: start,
  weights: ({ behind, spent }) =>
    softmin(behind, rate ?? Math.sqrt((8 * Math.log(behind.length)) / spent)),
  update: ({ behind, spent }, losses) => ({
    behind: add(behind, losses),
    spent: spent + range(losses) ** 2,
  }),
});

/**
 * AdaHedge (de Rooij, van Erven, Grünwald and Koolen): Hedge at the rate ln n / Δ, where Δ adds up
 * the mixability gaps. With a finite `memory`, in rounds, the past fades so that a new leader can
 * take over; the regret bound is then lost.
 */
export function adaHedge({ memory = Infinity } = {}): ExpertLearner<ExpertState> {
  const keep = 1 - 1 / memory;
  const rateOf = ({ behind, spent }: ExpertState): number => Math.log(behind.length) / spent;
  const weights = (state: ExpertState): Vector => softmin(state.behind, rateOf(state));
  // −ln Σ exp(−rate · total) / rate, which tends to the least total as the rate grows.
  const potential = (totals: Vector, rate: number): number => {
    const leader = least(totals);
    if (!Number.isFinite(rate) || rate === 0) return leader;
    return leader - Math.log(sum(totals.map((x) => Math.exp(-rate * (x - leader))))) / rate;
  };
  return {
    name: 'ada-hedge',
    feedback: 'full',
    init: start,
    weights,
    update(state, losses) {
      const behind = add(state.behind, losses, keep);
      const rate = rateOf(state);
      const after = state.behind.map((gap, i) => gap + losses[i]);
      const mixLoss = potential(after, rate) - potential(state.behind, rate);
      const expected = sum(weights(state).map((weight, i) => weight * losses[i]));
      return { behind, spent: keep * state.spent + Math.max(0, expected - mixLoss) };
    },
  };
}

export interface Exp3State extends Pick<ExpertState, 'behind'> {
  readonly rounds: number;
  /** The least and greatest loss seen, which map a loss to [0, 1]. */
  readonly seen: Vector;
}

/**
 * EXP3 (Auer, Cesa-Bianchi, Freund and Schapire): Hedge on the played expert's loss divided by its
 * probability. Losses are mapped to [0, 1] by the range seen. The default rate is √(ln n / (n t)).
 */
export function exp3({ rate }: { rate?: number } = {}): ExpertLearner<Exp3State> {
  const weights = ({ behind, rounds }: Exp3State): Vector =>
    softmin(behind, rate ?? Math.sqrt(Math.log(behind.length) / (behind.length * (rounds + 1))));
  return {
    name: 'exp3',
    feedback: 'bandit',
    init: (experts) => ({ behind: start(experts).behind, rounds: 0, seen: [] }),
    weights,
    update(state, losses, played) {
      if (played === undefined || !Number.isFinite(losses[played])) {
        throw new RangeError('EXP3 needs to know which expert was played, and its finite loss.');
      }
      const loss = losses[played];
      const [low, high] = [Math.min(loss, ...state.seen), Math.max(loss, ...state.seen)];
      const chance = Math.max(weights(state)[played], 1e-12);
      const estimate = high > low ? (loss - low) / (high - low) / chance : 0;
      const estimates = state.behind.map((_, i) => (i === played ? estimate : 0));
      return { behind: add(state.behind, estimates), rounds: state.rounds + 1, seen: [low, high] };
    },
  };
}
