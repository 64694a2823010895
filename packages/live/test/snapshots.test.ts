import { describe, expect, test } from '@jest/globals';
import { buildPolicy } from '@recourse/backtest';
import { problemOf } from '@recourse/formats';
import { solverNamed } from '@recourse/lp-adapters';
import { play, SnapshotError } from '@recourse/two-stage-model';
import { models, predictionsOf, rowsOf } from './cases.js';

const [HISTORY, HORIZON] = [8, 12];
const rows = rowsOf(HISTORY + HORIZON);
const predictions = predictionsOf(HORIZON);
const policies = {
  'rolling IAL': {},
  'planned IAL': { predictions: (period) => predictions[period - 1] },
  DAL: { policy: 'dal' },
};
const rules = ['debt', 'hedge', 'hedge-sampled'];

/** Moves to a new policy and a new solver, through text, after every call. */
async function relay(build) {
  let policy = await build();
  const handOver = async () => {
    const text = JSON.stringify(policy.snapshot());
    policy.dispose();
    policy = await build();
    policy.restore(JSON.parse(text));
  };
  const records = [];
  for (const [i, row] of rows.entries()) {
    if (i < HISTORY) policy.vectors.learn(row);
    else policy.vectors.commit(row.date);
    await handOver();
    if (i < HISTORY) continue;
    records.push(policy.vectors.respond(row));
    await handOver();
  }
  return { records, summary: policy.summary() };
}

function unbroken(policy) {
  for (const row of rows.slice(0, HISTORY)) policy.vectors.learn(row);
  return { records: [...play(policy, rows.slice(HISTORY))], summary: policy.summary() };
}

describe.each(Object.entries(models))('with %s', (name, model) => {
  const problem = problemOf(model);
  const whole = ['levels', 'in-stock rates', 'integers'].includes(name);
  const solvers = whole ? ['auto', 'highs'] : ['auto', 'highs', 'simplex', 'jslp'];
  // Every price rule meets the default solver, and every solver one of the rules.
  const cases = Object.keys(policies).flatMap((policy) =>
    solvers.flatMap((solver, i) =>
      (i === 0 ? rules : [rules[i - 1]]).map((prices) => [policy, prices, solver]),
    ),
  );

  test.each(cases)('%s with %s prices resumes bit for bit on %s', async (policy, prices, name) => {
    const build = async () =>
      buildPolicy(problem, HORIZON, {
        ...policies[policy],
        prices,
        seed: 4,
        solver: await solverNamed(name),
      });
    expect(await relay(build)).toEqual(unbroken(await build()));
  });
});

test.each([
  ['one source', 'ogd'],
  ['one source', 'scale-free-ogd'],
  ['levels', 'hedge'],
  ['levels', 'exp3'],
])('with %s, the %s learner resumes bit for bit', async (name, learner) => {
  const build = () => buildPolicy(problemOf(models[name]), HORIZON, { policy: 'dal', learner });
  expect(await relay(build)).toEqual(unbroken(build()));
});

describe('a snapshot is refused by name', () => {
  const build = (model = models['one source'], seed = 1) =>
    buildPolicy(problemOf(model), HORIZON, { seed });
  const snapshot = build().snapshot();

  test.each([
    ['another model', build(models.levels).snapshot(), /another model/],
    ['other settings', build(undefined, 2).snapshot(), /seed 2/],
    ['damage', { ...snapshot, state: { ...snapshot.state, ledger: {} } }, /damaged/],
    ['a newer version', { ...snapshot, version: 4 }, /version 4, which is newer/],
    ['other JSON', { hello: 1 }, /not a Recourse snapshot/],
  ])('for %s', (_, given, message) => {
    const policy = build();
    expect(() => policy.restore(given)).toThrow(SnapshotError);
    expect(() => policy.restore(given)).toThrow(message);
    expect(policy.snapshot()).toEqual(snapshot);
  });
});
