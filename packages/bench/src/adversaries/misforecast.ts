import { random } from '@recourse/core-learners';
import { discretise, distributionAt, InputError, isScenarioSet } from '@recourse/two-stage-model';
import type { Distribution, Schedule, Vector } from '@recourse/two-stage-model';

export interface ForecastError {
  /** The share by which every outcome is too high: 0.2, or −0.2 for too low. Default 0. */
  readonly bias?: number;
  /** Multiplies each outcome's distance from the mean: 0 leaves a point forecast. Default 1. */
  readonly spread?: number;
  /** By how many periods each change is foreseen late. Default 0. */
  readonly lag?: number;
}

/** Predictions that are wrong about a schedule in a known way. */
export function misforecast(truth: Schedule, error: ForecastError): Schedule {
  const { bias = 0, spread = 1, lag = 0 } = error;
  if (!(bias >= -1 && spread >= 0 && bias + spread < Infinity && lag >= 0 && lag % 1 === 0)) {
    throw new InputError(
      'A forecast error needs a bias from −1 up, a spread from 0 up and a whole lag from 0 up, ' +
        `but has ${bias}, ${spread} and ${lag}.`,
    );
  }
  const known = new WeakMap<Distribution, Distribution>();
  return (period) => {
    const given = distributionAt(truth, Math.max(1, period - lag));
    const wrong = known.get(given) ?? distort(given, 1 + bias, spread);
    known.set(given, wrong);
    return wrong;
  };
}

/** The distribution stretched about its mean and then scaled. What was not negative stays so. */
export function distort(given: Distribution, scale: number, spread = 1): Distribution {
  const centre = spread === 1 ? given.columns.map(() => 0) : meanOf(given);
  const alter = (outcome: Vector): Vector =>
    outcome.map((x, j) => {
      const stretched = centre[j] + spread * (x - centre[j]);
      return scale * (x >= 0 && centre[j] >= 0 ? Math.max(0, stretched) : stretched);
    });
  if (isScenarioSet(given)) return { ...given, outcomes: given.outcomes.map(alter) };
  const { columns, dimension } = given;
  return { columns, dimension, outcome: (uniforms) => alter(given.outcome(uniforms)) };
}

function meanOf(distribution: Distribution): Vector {
  const { columns, outcomes, weights } = discretise(distribution, 100, random(0, 'mean'));
  return columns.map((_, j) => outcomes.reduce((sum, x, s) => sum + weights[s] * x[j], 0));
}
