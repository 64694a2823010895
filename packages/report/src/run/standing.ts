// The words for a long-term constraint, and for how it ended.
import type { Standing } from '@recourse/backtest';
import { amount, percent } from '../format.js';
import { markup, type Markup } from '../html.js';

const KINDS = new Map([
  ['fillRate', 'fill rate'],
  ['inStockRate', 'in-stock rate'],
  ['cap', 'cap'],
  ['budget', 'budget'],
]);

/** `fillRate:north` has the subject `north` and the kind `fill rate`. */
export function partsOf(name: string): { subject: string; kind?: string } {
  const [prefix, ...rest] = name.split(':');
  const kind = KINDS.get(prefix);
  return kind && rest.length > 0 ? { subject: rest.join(':'), kind } : { subject: name };
}

export function labelOf(name: string): string {
  const { subject, kind } = partsOf(name);
  return kind ? `${subject} ${kind}` : subject;
}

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

export const verdict = (standing: Standing): Markup =>
  standing.met
    ? markup`<span class="good">✓ met</span>`
    : markup`<span class="bad">✗ ${miss(standing)}</span>`;
