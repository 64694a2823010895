import { expect, test } from '@jest/globals';
import { Gamma } from '../../src/internal.js';

test('an exponential tail has its closed form', () => {
  for (const x of [0.5, 4, 30]) {
    const { tail, excess, squaredExcess } = new Gamma(3, 9).at(x);
    expect([tail, excess / 3, squaredExcess / 18].map(Math.log)).toEqual(
      Array(3).fill(expect.closeTo(-x / 3, 7)),
    );
  }
});

test('the 95% point of χ² with 10 degrees of freedom is 18.307', () => {
  expect(new Gamma(10, 20).at(18.307).tail).toBeCloseTo(0.05, 5);
});

test.each([0.02, 0.7, 6, 900])(
  'with shape %d, each moment is the integral of the one before',
  (shape) => {
    const law = new Gamma(10, 100 / shape);
    const [from, step] = [9, 0.2 / Math.sqrt(shape) / 20];
    let [excess, squared] = [0, 0];
    for (let x = from + step / 2; law.at(x).tail > 1e-12; x += step) {
      excess += step * law.tail;
      squared += 2 * step * law.excess;
    }
    expect(excess / law.at(from).excess).toBeCloseTo(1, 4);
    expect(squared / law.squaredExcess).toBeCloseTo(1, 4);
  },
);
