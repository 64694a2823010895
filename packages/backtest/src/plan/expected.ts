// The policy's advice for now, and what it would do later if it were asked again each period.
import type { Vector } from '@recourse/core-learners';
import { InfeasibleError, isNetwork, nearestSize, neighbours } from '@recourse/two-stage-model';
import type { Explain, Named, Policy, Preview, Problem, Stock } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { commitAt } from './replay.js';
import type { PlannedPeriod } from './types.js';

/** One period of one future. */
interface Step {
  readonly commitment: Vector;
  readonly stock?: Stock;
  prices?: Vector;
}

type Expected = Pick<PlannedPeriod, 'commitment' | 'onHand' | 'onOrder' | 'prices'>;

/**
 * Plays the policy through each future, and takes the mean. One play on the mean demand would not
 * do: it never runs short, and so lets the prices and the safety stock sink.
 */
export function expectedPeriods(
  policy: Policy,
  ahead: readonly Preview[],
  futures: readonly (readonly Vector[])[],
  explain: Explain,
): Expected[] {
  const { problem } = policy;
  const first: Step = { stock: policy.stock, commitment: commitAt(policy, ahead, 0, explain) };
  const steps = futures[0].map((_, t): Step[] => (t === 0 ? [first] : []));
  const now = steps.length > 1 && policy.snapshot();
  for (const future of futures) {
    if (now) policy.restore(now);
    playOn(policy, ahead, future, steps);
    if (!now && first.prices) break;
  }
  const stuck = steps.findIndex((each) => each.length === 0);
  if (stuck >= 0) throw new InfeasibleError(stuck, []);

  const means = steps.map((each) => meanOf(each.map(({ commitment }) => commitment)));
  const orders = [first.commitment, ...inAllowedSizes(problem, means.slice(1))];
  return steps.map((each, t) => ({
    commitment: named(problem.firstStage.variables, orders[t]),
    ...stockIn(
      problem,
      each.flatMap(({ stock }) => stock ?? []),
    ),
    ...pricesIn(problem, each),
  }));
}

/** Adds a future's steps. Its first commitment is already made. */
function playOn(
  policy: Policy,
  ahead: readonly Preview[],
  future: readonly Vector[],
  steps: Step[][],
) {
  try {
    future.forEach((values, t) => {
      if (policy.periods === policy.horizon) policy.carryOver(policy.snapshot());
      if (t > 0) steps[t].push({ stock: policy.stock, commitment: commitAt(policy, ahead, t) });
      const { prices } = policy.vectors.respond({ ...ahead[t], values });
      steps[t][steps[t].length - 1].prices ??= prices;
    });
  } catch (error) {
    // A linear model may have no response to an outcome that was only drawn. That future ends there.
    if (!(error instanceof InfeasibleError)) throw error;
  }
}

/** A mean may be part of a pack. What rounding leaves over goes to the next order, so the sum holds. */
function inAllowedSizes(problem: Problem, means: readonly Vector[]): Vector[] {
  const { variables } = problem.firstStage;
  const rules = isNetwork(problem) ? problem.stock?.sources : undefined;
  const nearest = (wish: number, k: number): number => {
    if (rules) return nearestSize(rules[k], wish, Infinity);
    const { lower, upper } = variables[k];
    const [below, above] = neighbours(variables[k], Math.min(upper, Math.max(lower, wish)));
    return wish - below < above - wish ? below : above;
  };
  const owed = variables.map(() => 0);
  return means.map((mean) =>
    mean.map((units, k) => {
      // No future has an order here, as on a day when the source takes none.
      if (units === 0) return 0;
      const order = nearest(units + owed[k], k);
      owed[k] += units - order;
      return order;
    }),
  );
}

/** The mean units on hand and on order, by source. */
export function stockIn(
  problem: Problem,
  stocks: readonly Stock[],
): Pick<Expected, 'onHand' | 'onOrder'> {
  if (!isNetwork(problem) || !problem.stock) return {};
  const { sources } = problem.stock;
  const mean = (part: 'onHand' | 'onOrder'): Named =>
    named(sources, meanOf(stocks.map((stock) => stock.sources.map((each) => sum(each[part])))));
  return { onHand: mean('onHand'), onOrder: mean('onOrder') };
}

function pricesIn({ constraints }: Problem, steps: readonly Step[]): Partial<Expected> {
  const seen = steps.flatMap(({ prices }) => (prices?.length ? [prices] : []));
  return seen.length > 0 ? { prices: named(constraints, meanOf(seen)) } : {};
}

const meanOf = (vectors: readonly Vector[]): Vector =>
  vectors[0].map((_, k) => sum(vectors.map((vector) => vector[k])) / vectors.length);

const named = (things: readonly { readonly name: string }[], values: Vector): Named =>
  Object.fromEntries(things.map(({ name }, k) => [name, values[k]]));
