import { random } from '@recourse/core-learners';
import { excessOf, extensiveForm, network } from '@recourse/two-stage-model';

export const range = (count) => [...Array(count).keys()];

export const equally = (columns, outcomes) => ({
  columns,
  outcomes,
  weights: outcomes.map(() => 1 / outcomes.length),
});

export const relative = (value, reference) => Math.abs(value / reference - 1);

/** A generated network with link costs, in any units of money and quantity. */
export function transport(sources, sinks, options = {}) {
  const { seed = 1, money = 1, quantity = 1, source = () => ({}), sink = () => ({}) } = options;
  const rng = random(seed);
  const rate = money / quantity;
  const problem = network({
    sources: Object.fromEntries(
      range(sources).map((i) => [
        `s${i}`,
        { unitCost: rate * (1 + 0.2 * rng.next()), ...source(i) },
      ]),
    ),
    sinks: Object.fromEntries(
      range(sinks).map((j) => [`d${j}`, { fillRate: [0.98, 0.95, 0.9][j % 3], ...sink(j) }]),
    ),
    links: range(sources).flatMap((i) =>
      range(sinks).map((j) => ({ from: `s${i}`, to: `d${j}`, unitCost: rate * 0.6 * rng.next() })),
    ),
  });
  const means = range(sinks).map(() => quantity * (5 + 20 * rng.next()));
  const outcome = () => {
    const common = 0.7 + 0.6 * rng.next();
    return means.map((mean) => mean * common * (0.4 + 1.2 * rng.next()));
  };
  return {
    problem,
    draw: (count) => equally(problem.columns, range(count).map(outcome)),
    prices: () => problem.constraints.map(() => rate * (2 + 2 * rng.next())),
  };
}

/** The same problem with its linear form hidden, as a user's own would be. */
export const opaque = (problem, changes = {}) => {
  const { sense, columns, firstStage, responseVariables, constraints, slope } = problem;
  const open = (context) => {
    const { respond, save, restore, dispose } = problem.open(context);
    return { respond, save, restore, dispose };
  };
  return { sense, columns, firstStage, responseVariables, constraints, slope, open, ...changes };
};

/** The optimum of the extensive form. */
export function optimum(problem, groups, { solver, ...options }) {
  const { program, offset } = extensiveForm(problem, groups, options);
  const model = solver.load(program);
  const status = model.solve();
  const value = model.objective + offset;
  model.dispose();
  if (status !== 'optimal') throw new Error(`The extensive form is ${status}.`);
  return value;
}

/** The expected cost + prices · excess of a commitment, through `respond`. */
export function pricedCost(problem, { outcomes, weights }, prices, commitment, context) {
  const stages = problem.open(context);
  const values = outcomes.map((outcome) => {
    const played = stages.respond(commitment, outcome, prices);
    if (played.infeasible) return Infinity;
    const excess = excessOf(problem.constraints, played);
    return excess.reduce((sum, s, i) => sum + prices[i] * s, played.cost);
  });
  stages.dispose?.();
  return values.reduce((sum, value, s) => sum + weights[s] * value, 0);
}

/** The first experiment of the paper: min(c, demand) must be served, and each sink has a cap. */
export function packing(levels, caps) {
  const names = caps.map((_, j) => `d${j}`);
  return {
    sense: 'maximize',
    columns: names,
    firstStage: { variables: [{ name: 'c', lower: levels[0], upper: levels.at(-1), levels }] },
    responseVariables: names,
    constraints: caps.map((target, j) => ({
      name: names[j],
      direction: 'atMost',
      form: 'average',
      target,
    })),
    slope: 'none',
    open: () => ({
      respond([commitment], demand, prices) {
        const use = demand.map(() => 0);
        let left = commitment;
        for (const j of range(caps.length).sort((a, b) => prices[a] - prices[b])) {
          left -= use[j] = Math.min(left, demand[j]);
        }
        return { response: use, cost: -commitment, use, bound: caps };
      },
    }),
  };
}
