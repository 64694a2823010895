// Which numbers are tuned, how often, and on how long a run. The work grows with the time that its
// result will serve, so a short run of a large catalogue stays quick.
import { batches } from './cover.js';
import type { SupplyChain } from './chains.js';
import type { Tuning } from './rule.js';
import type { Outlook } from './view.js';

export interface Effort {
  /** The periods until the next tuning. */
  readonly lasts: number;
  /** The periods to simulate in each trial. */
  readonly steps: number;
  /** Only a `thorough` run can tell the finer corrections from noise. */
  readonly depth: 'short' | 'long' | 'thorough';
}

/** A tuning on a forecast lasts as long as the rows seen so far, within these limits. */
const [SOONEST, LATEST] = [8, 256];
/** A trial has this many steps for each period that the tuning will serve, within these limits. */
const [STEPS_EACH, FEWEST_STEPS, MOST_STEPS] = [8, 1024, 32_768];
/** From this many steps of a steady prediction, a tuning is thorough. */
const THOROUGH = 4000;
/** In a longer shelf life than this, a period of age makes little difference, and takes long to count. */
const SHORT_LIFE = 30;

/** `priced` says whether any price can move. */
export function effortOf(
  outlook: Outlook,
  seen: number,
  { period, horizon }: { readonly period: number; readonly horizon: number },
  priced: boolean,
): Effort {
  const { steadyFor, days } = outlook;
  const lasts =
    steadyFor === undefined
      ? Math.max(days, SOONEST, Math.min(LATEST, seen))
      : Math.min(steadyFor, priced ? Math.max(LATEST, seen) : Infinity);
  const earned = STEPS_EACH * Math.min(lasts, horizon - period + 1);
  // The first order is the same however long the horizon is, so a longer tuning waits for the second.
  if (period === 1 && earned >= FEWEST_STEPS) {
    return { ...effortOf(outlook, seen, { period, horizon: 1 }, priced), lasts: 1 };
  }
  const steps = Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, earned, STEPS_EACH * days));
  if (steadyFor !== undefined && earned >= THOROUGH) return { lasts, steps, depth: 'thorough' };
  return { lasts, steps, depth: earned >= FEWEST_STEPS ? 'long' : 'short' };
}

/** One of the numbers of the source with this index. */
interface Dial {
  readonly index: number;
  readonly key: keyof Tuning;
}

export function dialsOf({ suppliers, allowance }: SupplyChain, { depth }: Effort): Dial[] {
  return suppliers.flatMap(({ index, rules }) => {
    const ages = rules.shelfLife > 1 && rules.shelfLife < Infinity;
    const thorough = depth === 'thorough';
    // A lone source's level is nearly right as it is, unless old units get buried. With a target, the
    // price sets it, and a second hand on the same dial would only shake it.
    const rough = allowance === 0 && (depth === 'long' || (ages && rules.issue === 'freshest'));
    const keys: (keyof Tuning)[] = [];
    if (!batches(rules) && (thorough || rough || suppliers.length > 1)) keys.push('level');
    // A target's plan allows for lots. Only units that can spoil in them call for more.
    if (batches(rules) && (allowance === 0 || thorough || ages)) keys.push('reorder', 'batch');
    if (thorough && rules.leadTime > 0) keys.push('spread');
    if (thorough && ages) keys.push('leftover');
    if (thorough && ages && rules.shelfLife > 2 && rules.shelfLife <= SHORT_LIFE) keys.push('age');
    return keys.map((key) => ({ index, key }));
  });
}
