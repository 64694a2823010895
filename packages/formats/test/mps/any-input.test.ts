import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { readMps, readSmps } from '@recourse/formats';
import { align, draw, InputError, linear } from '@recourse/two-stage-model';
import fc from 'fast-check';
import { core, demands, everything, stoch, time } from './files.js';

const WORDS = `${everything} ${core} SC BL ROOT ADD NORMAL constructor 0 -inf 1e999 $ *`.split(
  /\s+/,
);
const word = fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom('', '\n', '\n '), fc.string());

/** The text, with a few of its words replaced. */
const damaged = (text) =>
  fc.array(fc.tuple(fc.nat(9999), word), { maxLength: 2 }).map((edits) => {
    const parts = text.split(/(\s+)/);
    for (const [at, replacement] of edits) parts[(2 * at) % (parts.length + 1)] = replacement;
    return parts.join('');
  });

/** Checks each value, and returns how many inputs gave one. Any other must give an InputError. */
function countRead(inputs, read, check) {
  let count = 0;
  const property = fc.property(inputs, (input) => {
    let value;
    try {
      value = read(input);
    } catch (error) {
      if (error instanceof InputError) return;
      throw error;
    }
    count++;
    check(value);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  return count;
}

test('any input gives a well-formed program or an InputError', () => {
  const count = countRead(
    fc.oneof(damaged(everything), damaged(everything), fc.uint8Array()),
    readMps,
    (mps) => {
      expect(
        [mps.constant, ...mps.cost, ...mps.rows.flatMap((row) => row.values)].every(
          Number.isFinite,
        ),
      ).toBe(true);
      expect([...mps.lower, ...mps.rows.map((row) => row.lower)].every((x) => x < Infinity)).toBe(
        true,
      );
      expect([...mps.upper, ...mps.rows.map((row) => row.upper)].every((x) => x > -Infinity)).toBe(
        true,
      );
    },
  );
  expect(count).toBeGreaterThan(500);
});

test('any three files give a problem with finite outcomes, or an InputError', () => {
  const bodies = [
    demands,
    'BLOCKS DISCRETE\n BL b two .5\n rhs demand 5 stock 1\n UP bnd sell 4\n BL b two .5\n buy cost 2',
    'SCENARIOS DISCRETE\n SC a ROOT .5 two\n RANGES demand 3\n SC b a .5 two\n sell cost -4',
    'INDEP NORMAL ADD\n rhs demand 0 two 4\n FX bnd sell 1 two 1',
  ];
  const inputs = fc.oneof(
    fc.record({
      core: damaged(core),
      time: damaged(time),
      stochastic: fc.constantFrom(...bodies.map(stoch)),
    }),
    ...bodies.map((body) => damaged(stoch(body)).map((stochastic) => ({ core, time, stochastic }))),
  );
  const read = (files) => {
    const smps = readSmps(files);
    return { ...smps, problem: linear(smps.spec) };
  };
  const count = countRead(inputs, read, ({ problem, distribution, mean }) => {
    expect(
      [...draw(align(distribution, problem.columns), random(1)), ...mean].every(Number.isFinite),
    ).toBe(true);
  });
  expect(count).toBeGreaterThan(500);
});
