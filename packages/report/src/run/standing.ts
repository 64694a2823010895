// The words for a long-term constraint, and for how it ended.
import { targetLabel, type Backtest, type Standing } from '@recourse/backtest';
import { amount, capitalised, percent } from '../format.js';

/** A target at the head of a row. A name that the user chose keeps its case. */
export const headingOf = (name: string): string =>
  targetLabel(name) === name ? name : capitalised(targetLabel(name));

const level = ({ form }: Standing, value: number): string =>
  form === 'share' ? percent(value, 2) : amount(value);

/** What was achieved. A miss is never rounded onto its target. */
export function reached(standing: Standing): string {
  const { met, form, achieved, target } = standing;
  for (let digits = 2; digits < 9; digits++) {
    const shown = (value: number) =>
      form === 'share' ? percent(value, digits) : amount(value, digits + 2);
    if (met || shown(achieved) !== shown(target)) return shown(achieved);
  }
  return String(achieved);
}

export const goal = (standing: Standing): string =>
  `${standing.direction === 'atMost' ? '≤' : '≥'} ${level(standing, standing.target)}`;

/** A miss as a share of its target, by which misses in different units are ranked. */
export const severity = ({ met, target, achieved }: Standing): number =>
  met ? 0 : Math.abs((achieved - target) / (target || 1));

export function miss({ form, direction, target, achieved }: Standing): string {
  const gap = Math.abs(achieved - target);
  const size =
    form === 'share' ? `${amount(100 * gap, gap < 1e-4 ? 1 : 2)} points` : amount(gap, 3);
  return `${size.replace(/^1 points/, '1 point')} ${direction === 'atMost' ? 'over' : 'short'}`;
}

export const missed = <Each extends Standing>(standings: readonly Each[]): Each[] =>
  standings.filter(({ met }) => !met).sort((a, b) => severity(b) - severity(a));

export const worstMiss = (worst: Standing, misses: number): string =>
  `${misses > 1 ? 'worst: ' : ''}${targetLabel(worst.name)}, ${miss(worst)}`;

/** The constraints by index: the worst missed first, and then the dearest. */
export const byUrgency = (constraints: Backtest['constraints']): number[] =>
  [...constraints.keys()].sort(
    (i, j) =>
      severity(constraints[j]) - severity(constraints[i]) ||
      constraints[j].price - constraints[i].price,
  );
