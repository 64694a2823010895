// IAL's first stage: the scenario solver on `simplex` against the extensive form on HiGHS.
import assert from 'node:assert/strict';
import { random } from '../packages/core-learners/dist/index.js';
import { highs, simplex } from '../packages/lp-adapters/dist/index.js';
import * as model from '../packages/two-stage-model/dist/index.js';
import { figure, formatRatio, measure, printTable, ratio, spread, verdict } from './measure.js';

const { extensiveForm, linear, network, planHorizon, pricedCost, scenarioSolver } = model;
const PERIODS = 20;
const SCENARIOS = 50;
const context = { horizon: 1000, solver: simplex() };
const reference = await highs();
const rng = random(1);
const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** A generated network with link costs, and demands that rise and fall together. */
function workload(sources, sinks, build = network) {
  const problem = build({
    sources: Object.fromEntries(
      list(sources, (i) => [`s${i}`, { unitCost: 1 + 0.2 * rng.next() }]),
    ),
    sinks: Object.fromEntries(
      list(sinks, (j) => [`d${j}`, { fillRate: [0.98, 0.95, 0.9][j % 3] }]),
    ),
    links: list(sources, (i) =>
      list(sinks, (j) => ({ from: `s${i}`, to: `d${j}`, unitCost: 0.6 * rng.next() })),
    ).flat(),
  });
  const means = list(sinks, () => 5 + 20 * rng.next());
  const outcome = (common) => means.map((mean) => mean * common * (0.4 + 1.2 * rng.next()));
  const draw = (count) => ({
    columns: problem.columns,
    outcomes: list(count, () => outcome(0.7 + 0.6 * rng.next())),
    weights: list(count, () => 1 / count),
  });
  const levels = list(sinks, () => 2 + 2 * rng.next());
  return { problem, draw, prices: () => levels.map((level) => level * (0.9 + 0.2 * rng.next())) };
}

/** A network whose links lose 2% on the way, so that each scenario needs the simplex. */
function lossy({ sources, sinks, links }) {
  const byName = (entries, make) => Object.fromEntries(Object.entries(entries).map(make));
  const flows = (keep, value) =>
    Object.fromEntries(links.filter(keep).map((link) => [link.from + link.to, value(link)]));
  const arriving = (sink) =>
    flows(
      ({ to }) => to === sink,
      () => 0.98,
    );
  const leaving = (source) =>
    flows(
      ({ from }) => from === source,
      () => 1,
    );
  return linear({
    firstStage: {
      variables: byName(sources, ([name, { unitCost }]) => [name, { objective: unitCost }]),
    },
    secondStage: {
      variables: flows(Boolean, ({ unitCost }) => ({ objective: unitCost })),
      constraints: {
        ...byName(sources, ([name]) => [
          `from ${name}`,
          { terms: { ...leaving(name), [name]: -1 }, max: 0 },
        ]),
        ...byName(sinks, ([name]) => [`to ${name}`, { terms: arriving(name), max: name }]),
      },
    },
    longTerm: byName(sinks, ([name, { fillRate }]) => [
      name,
      { terms: arriving(name), min: { column: name, times: fillRate } },
    ]),
  });
}

/** The commitments of a run of periods, each starting from the last. */
function decomposed(problem, periods) {
  const solver = scenarioSolver(problem, context);
  let start;
  return () =>
    periods.map(({ scenarios, prices }) => {
      start = solver.commit(scenarios, prices, { start }).commitment;
      return start;
    });
}

/** The same on one persistent model. Building each period's numbers is not timed. */
function extensive(problem, periods) {
  const forms = periods.map(({ scenarios, prices }) =>
    extensiveForm(problem, [{ scenarios, periods: 1 }], { horizon: context.horizon, prices }),
  );
  const lp = reference.load(forms[0].program);
  return () =>
    forms.map(({ program: { cost, lower, upper, rows } }) => {
      cost.forEach((value, j) => {
        lp.setCost(j, value);
        lp.setBounds(j, lower[j], upper[j]);
      });
      rows.forEach((row, i) => lp.setRowBounds(i, row.lower, row.upper));
      assert.equal(lp.solve(), 'optimal');
      return problem.firstStage.variables.map((_, j) => lp.values[j]);
    });
}

/** The most by which a commitment's expected priced cost exceeds the extensive form's. */
function worstGap(problem, periods, commitments, optimal) {
  const stages = problem.open(context);
  const expected = ({ scenarios: { outcomes, weights }, prices }, commitment) =>
    outcomes
      .map((outcome) => stages.respond(commitment, outcome, prices))
      .reduce(
        (sum, played, s) => sum + weights[s] * pricedCost(problem.constraints, played, prices),
        0,
      );
  return Math.max(
    ...periods.map(
      (period, t) => expected(period, commitments[t]) / expected(period, optimal[t]) - 1,
    ),
  );
}

function firstStage(name, sources, sinks, { fresh = true, build, target } = {}) {
  const { problem, draw, prices } = workload(sources, sinks, build);
  const same = draw(SCENARIOS);
  const periods = list(PERIODS, () => ({
    scenarios: fresh ? draw(SCENARIOS) : same,
    prices: prices(),
  }));
  const contenders = { ours: decomposed(problem, periods), whole: extensive(problem, periods) };
  const gap = worstGap(problem, periods, contenders.ours(), contenders.whole());
  assert.ok(gap <= 0.002, `${name}: the cost is ${gap} above the extensive form's.`);
  const { ours, whole } = measure(contenders, { rounds: 7, slice: 300_000 });
  return [
    name,
    ...[whole, ours].map((times) => figure(spread(times).median / PERIODS)),
    formatRatio(ratio(whole, ours)),
    target ? verdict(ratio(whole, ours), target) : '',
    `${(100 * Math.max(0, gap)).toFixed(3)}%`,
  ];
}

function planning(name, sources, scenarios, periods) {
  const { problem, draw } = workload(sources, 20);
  const planner = (horizon) => {
    const groups = list(horizon, () => ({ scenarios: draw(scenarios), periods: 1 }));
    const plan = () => planHorizon(problem, groups, { ...context, horizon });
    assert.ok(plan().feasible, `${name}: no plan was found.`);
    return plan;
  };
  const { short, long } = measure(
    { short: planner(periods), long: planner(10 * periods) },
    { rounds: 3 },
  );
  const milliseconds = [short, long].map((times) => figure(spread(times).median / 1000));
  return [name, figure(periods), ...milliseconds, formatRatio(ratio(long, short))];
}

printTable(
  [
    'Microseconds per commitment',
    'Extensive form',
    'Scenario solver',
    'Speed',
    'Target',
    'Worst gap',
  ],
  [
    firstStage('5×20, new scenarios', 5, 20, { target: 10 }),
    firstStage('5×20, same scenarios', 5, 20, { fresh: false }),
    firstStage('5×20 with losses, new scenarios', 5, 20, { build: lossy }),
    firstStage('1×20, new scenarios', 1, 20),
  ],
);
printTable(
  ['Milliseconds per plan', 'T', 'T periods', '10 T periods', 'Growth'],
  [planning('5×20, known rows', 5, 1, 1000), planning('1×20, 20 scenarios each', 1, 20, 250)],
);
