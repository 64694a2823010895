import { debtPrices, hedgePrices, random } from '@recourse/core-learners';
import type { PriceRule, Vector } from '@recourse/core-learners';
import { InputError } from '../problem/errors.js';
import { suggestion } from '../problem/names.js';
import { excessOf } from '../problem/problem.js';
import type { Evaluation, LongTermConstraint, Scales } from '../problem/problem.js';
import type { PriceRuleName } from './types.js';

const RULES = new Map<string, () => PriceRule>([
  ['debt', debtPrices],
  ['hedge', hedgePrices],
  ['hedge-sampled', () => hedgePrices({ sampled: true })],
]);

/** How many outcomes the rough prices are read from. After that they stand still. */
const SAMPLE = 100;
/** An estimate from this many periods settles them at once. */
const FIRM = 10;

export interface PricingState {
  rule: unknown;
  /** The geometric mean of the rough prices read so far, which shrugs off a wild outcome. */
  units: Vector;
  readings: Vector;
  /** How many outcomes have been read. */
  seen: number;
}

/** Runs a price rule in the user's units. */
export class Pricing {
  readonly rule: PriceRule;
  state: PricingState;

  constructor(
    choice: PriceRuleName | PriceRule,
    private readonly constraints: readonly LongTermConstraint[],
    private readonly scales: (outcome: Vector) => Scales,
    private readonly settings: { readonly horizon: number; readonly seed: number },
  ) {
    this.rule = typeof choice === 'string' ? ruleNamed(choice) : choice;
    const kinds = constraints.map(({ direction, hard = false }) => ({
      kind: direction === 'atMost' ? ('budget' as const) : ('target' as const),
      hard,
    }));
    const zeros = constraints.map(() => 0);
    const rule = this.rule.init({ horizon: settings.horizon, constraints: kinds });
    this.state = { rule, units: zeros, readings: zeros, seen: 0 };
  }

  /** The prices of a period. `outcome`, once seen, fills in any unit that is still unknown. */
  prices(period: number, outcome?: Vector): Vector {
    let { units } = this.state;
    if (units.includes(0)) {
      const rough = outcome && this.scales(outcome).prices;
      units = known(units.map((unit, i) => unit || (rough?.[i] ?? 0)));
    }
    return this.rule.prices(this.state.rule, units, random(this.settings.seed, 'prices', period));
  }

  /** Whether `prices` has all the units it needs without an outcome. */
  get informed(): boolean {
    return !this.state.units.includes(0);
  }

  /** Starts from solved prices. `outcomes` are those they were solved for, with a period's sizes. */
  anchor(prices: Vector, outcomes: readonly Vector[], size: Vector, evidence: number): void {
    const stride = Math.ceil(outcomes.length / SAMPLE);
    for (let s = 0; s < outcomes.length; s += stride) this.read(outcomes[s]);
    // A row or two say little, so the units then go on being read, and unknown ones stay unknown.
    const firm = evidence >= Math.min(FIRM, this.settings.horizon);
    const units = this.state.units.map((unit, i) => unit || (firm ? prices[i] : 0));
    const sizes = size.map((x, i) => (units[i] > 0 ? x : 0));
    this.state = {
      rule: this.rule.anchor(this.state.rule, {
        prices,
        units: known(units),
        size: sizes,
        evidence,
      }),
      units,
      readings: this.state.readings.map((n) => Math.min(n, evidence)),
      seen: firm ? SAMPLE : evidence,
    };
  }

  update(outcome: Vector, evaluation: Evaluation, planned?: Vector): void {
    this.read(outcome);
    const excess = excessOf(this.constraints, evaluation);
    planned?.forEach((amount, i) => (excess[i] -= amount));
    const size = sizeOf(this.constraints, evaluation);
    this.state.rule = this.rule.update(this.state.rule, { excess, size });
  }

  /** The targets' prices over their units: a geometric mean, weighted by what each has asked for. */
  stakes(prices: Vector, totals: readonly { readonly bound: number }[]): number {
    let sum = 0;
    let weights = 0;
    this.state.units.forEach((unit, i) => {
      if (unit === 0 || this.constraints[i].direction === 'atMost') return;
      const weight = unit * Math.abs(totals[i].bound);
      if (prices[i] > unit) sum += weight * Math.log(prices[i] / unit);
      weights += weight;
    });
    return weights > 0 ? Math.exp(sum / weights) : 1;
  }

  /** Takes what another horizon had learnt. */
  carryOver(state: PricingState): void {
    this.state = { ...state, rule: this.rule.renew(state.rule, this.settings.horizon) };
  }

  private read(outcome: Vector): void {
    const { state } = this;
    if (state.seen >= SAMPLE && this.informed) return;
    const rough = this.scales(outcome).prices;
    const counts = rough.map((price, i) => price > 0 && (state.seen < SAMPLE || !state.units[i]));
    state.readings = state.readings.map((n, i) => n + Number(counts[i]));
    state.units = state.units.map((unit, i) => {
      if (!counts[i]) return unit;
      return unit ? unit * (rough[i] / unit) ** (1 / state.readings[i]) : rough[i];
    });
    state.seen++;
  }
}

/** A period's size for each constraint: its bound, or its use where the bound is a fixed zero. */
export const sizeOf = (
  constraints: readonly LongTermConstraint[],
  { use, bound }: Evaluation,
): number[] => constraints.map(({ target }, i) => Math.abs(target === 0 ? use[i] : bound[i]));

/** A constraint on things that cost nothing borrows its unit from the others. */
function known(units: Vector): Vector {
  const borrowed = Math.max(...units) || 1;
  return units.map((unit) => unit || borrowed);
}

function ruleNamed(name: string): PriceRule {
  const rule = RULES.get(name);
  if (rule) return rule();
  throw new InputError(`There is no price rule "${name}". ${suggestion(name, [...RULES.keys()])}`);
}
