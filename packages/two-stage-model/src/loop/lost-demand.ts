import type { ScenarioSet } from '../problem/problem.js';

export interface Forecast {
  readonly mean: number;
  readonly sd: number;
}
interface Moments {
  readonly weight: number;
  readonly sum: number;
  readonly squares: number;
}
export interface DemandFit {
  readonly alone: Moments;
  readonly errors: Moments;
  readonly whole: boolean;
}

const NONE: Moments = { weight: 0, sum: 0, squares: 0 };
export const NO_FIT: DemandFit = { alone: NONE, errors: NONE, whole: true };
const MEMORY = 100;

export function forecastOf({ outcomes, weights }: ScenarioSet, column: number): Forecast {
  const roots = outcomes.map((outcome) => Math.sqrt(Math.max(0, outcome[column])));
  const mean = roots.reduce((sum, y, s) => sum + weights[s] * y, 0);
  const variance = roots.reduce((sum, y, s) => sum + weights[s] * (y - mean) ** 2, 0);
  return { mean, sd: Math.sqrt(variance) };
}

function lawOf({ alone, errors }: DemandFit, sales: number, forecast?: Forecast): Forecast {
  if (forecast && forecast.sd > 0) {
    const weight = errors.weight + 10;
    const bias = errors.sum / weight;
    const spread = Math.sqrt((errors.squares + 10) / weight - bias ** 2);
    return { mean: forecast.mean + bias * forecast.sd, sd: spread * forecast.sd };
  }
  const mean = alone.sum > 0 ? alone.sum / alone.weight : Math.sqrt(sales || 1);
  const scatter = Math.max(0, alone.squares - alone.sum * mean);
  return { mean, sd: Math.sqrt((scatter + 3 * (mean / 4) ** 2) / (alone.weight + 3)) };
}

function above(fit: DemandFit, sales: number, forecast?: Forecast): [number, number] {
  const { mean, sd } = lawOf(fit, sales, forecast);
  const least = Math.sqrt(fit.whole ? Math.max(0, Math.ceil(sales) - 0.5) : sales);
  const h = hazard((least - mean) / sd);
  return [mean + sd * h, mean ** 2 + sd ** 2 + sd * (least + mean) * h];
}

export const expectedDemand = (fit: DemandFit, sales: number, forecast?: Forecast): number =>
  Math.max(sales, above(fit, sales, forecast)[1]);

export function learnt(
  fit: DemandFit,
  sales: number,
  soldOut: boolean,
  forecast?: Forecast,
): DemandFit {
  const [y, yy] = soldOut ? above(fit, sales, forecast) : [Math.sqrt(sales), sales];
  const add = ({ weight, sum, squares }: Moments, x: number, xx: number): Moments => {
    const kept = 1 - 1 / MEMORY;
    return { weight: kept * weight + 1, sum: kept * sum + x, squares: kept * squares + xx };
  };
  const { mean = 0, sd = 0 } = forecast ?? {};
  return {
    alone: add(fit.alone, y, yy),
    errors:
      sd > 0
        ? add(fit.errors, (y - mean) / sd, (yy - 2 * mean * y + mean ** 2) / sd ** 2)
        : fit.errors,
    whole: fit.whole && (soldOut || Number.isInteger(sales)),
  };
}

function hazard(z: number): number {
  if (Math.abs(z) > 2.5) {
    let fraction = Math.abs(z);
    for (let n = 30; n > 0; n--) fraction = Math.abs(z) + n / fraction;
    if (z > 0) return fraction;
    return 1 / (Math.sqrt(2 * Math.PI) * Math.exp((z * z) / 2) - 1 / fraction);
  }
  let [term, sum] = [z, z];
  for (let n = 1; n < 30; n++) sum += term *= (z * z) / (2 * n + 1);
  return 1 / (Math.sqrt(Math.PI / 2) * Math.exp((z * z) / 2) - sum);
}
