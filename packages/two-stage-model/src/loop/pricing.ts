import { priceRules, random } from '@recourse/core-learners';
import type {
  PlannedPrice,
  PricedConstraint,
  PriceRule,
  PriceSetup,
  Random,
  Vector,
} from '@recourse/core-learners';
import { InputError } from '../problem/errors.js';
import { suggestion } from '../problem/names.js';
import { excessOf } from '../problem/problem.js';
import type { Evaluation, LongTermConstraint, Scales, ScenarioSet } from '../problem/problem.js';
import { expectedSizes, sizeOf, type PlanSample } from './sizes.js';
import { checkNumbers } from './part-checks.js';
import type { ConstraintSummary, PriceRuleName } from './types.js';

/** How many outcomes the rough prices are read from. After that they stand still. */
const SAMPLE = 100;
/** An estimate from this many periods settles them at once. */
const FIRM = 10;

export interface PricingState {
  readonly rule: unknown;
  /** The geometric mean of the rough prices read so far, which shrugs off a wild outcome. */
  readonly units: Vector;
  readonly readings: Vector;
  /** How many outcomes have been read. */
  readonly seen: number;
}

/** What there is to go on when a period's prices are set. */
interface Situation {
  /** The strategy's prediction of the period, if it has one. */
  readonly expected?: ScenarioSet;
  /** Once seen, it fills in any unit that is still unknown. */
  readonly outcome?: Vector;
}

/** Runs a price rule in the user's units. Its state is replaced, and never changed in place. */
export class Pricing {
  readonly rule: PriceRule;
  state: PricingState;
  private readonly setup: PriceSetup;

  constructor(
    choice: PriceRuleName | PriceRule,
    private readonly constraints: readonly LongTermConstraint[],
    private readonly scales: (outcome: Vector) => Scales,
    private readonly settings: { readonly horizon: number; readonly seed: number },
  ) {
    this.rule = typeof choice === 'string' ? ruleNamed(choice) : choice;
    this.setup = { horizon: settings.horizon, constraints: constraints.map(priced) };
    const zeros = constraints.map(() => 0);
    const rule = this.rule.init(this.setup);
    this.state = { rule, units: zeros, readings: zeros, seen: 0 };
  }

  prices(period: number, { expected, outcome }: Situation): Vector {
    let { units } = this.state;
    if (units.includes(0)) {
      const rough = outcome && this.scales(outcome).prices;
      units = known(units.map((unit, i) => unit || (rough?.[i] ?? 0)));
    }
    const { rule } = this;
    const prices = rule.prices(
      this.state.rule,
      units,
      streamOf(this.settings.seed, period),
      expected && expectedSizes(this.constraints, expected),
    );
    checkNumbers(`The ${rule.name} price rule`, 'prices', prices, units.length);
    return prices;
  }

  /** Whether `prices` has all the units it needs without an outcome. */
  get informed(): boolean {
    return !this.state.units.includes(0);
  }

  /** Starts from solved prices, which are worth `evidence` observed periods. */
  anchor(prices: Vector, { outcomes, size, rms }: PlanSample, evidence: number): void {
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
        rms,
        evidence,
      }),
      units,
      readings: this.state.readings.map((n) => Math.min(n, evidence)),
      seen: firm ? SAMPLE : evidence,
    };
  }

  replan(plans: readonly (PlannedPrice | undefined)[]): void {
    const { rule, units, readings, seen } = this.state;
    this.state = { rule: this.rule.replan?.(rule, plans) ?? rule, units, readings, seen };
  }

  update(outcome: Vector, evaluation: Evaluation, planned?: Vector): void {
    this.read(outcome);
    const excess = excessOf(this.constraints, evaluation);
    planned?.forEach((amount, i) => (excess[i] -= amount));
    const size = sizeOf(this.constraints, evaluation);
    const { rule, units, readings, seen } = this.state;
    this.state = { rule: this.rule.update(rule, { excess, size }), units, readings, seen };
  }

  /** The targets' prices over their units: a geometric mean, weighted by what each has asked for. */
  stakes(prices: Vector, asked: Vector): number {
    let sum = 0;
    let weights = 0;
    this.state.units.forEach((unit, i) => {
      if (unit === 0 || this.constraints[i].direction === 'atMost') return;
      const weight = unit * Math.abs(asked[i]);
      if (prices[i] > unit) sum += weight * Math.log(prices[i] / unit);
      weights += weight;
    });
    return weights > 0 ? Math.exp(sum / weights) : 1;
  }

  /** Marks the missed targets that the rule has stopped paying to meet. */
  marked(standings: readonly ConstraintSummary[]): ConstraintSummary[] {
    const from = this.rule.hopelessFrom?.(this.state.rule) ?? [];
    return standings.map((standing, i) =>
      from[i] && !standing.met ? { ...standing, hopelessFrom: from[i] } : standing,
    );
  }

  /** Keeps what was learnt, for a new horizon. */
  renew(): void {
    this.state = { ...this.state, rule: this.rule.renew(this.state.rule, this.settings.horizon) };
  }

  /** A state from a snapshot, in today's form. */
  upgrade(saved: PricingState): PricingState {
    return this.rule.upgrade
      ? { ...saved, rule: this.rule.upgrade(saved.rule, this.setup) }
      : saved;
  }

  private read(outcome: Vector): void {
    const { state } = this;
    if (state.seen >= SAMPLE && this.informed) return;
    const rough = this.scales(outcome).prices;
    const counts = rough.map((price, i) => price > 0 && (state.seen < SAMPLE || !state.units[i]));
    const readings = state.readings.map((n, i) => n + Number(counts[i]));
    const units = state.units.map((unit, i) => {
      if (!counts[i]) return unit;
      return unit ? unit * (rough[i] / unit) ** (1 / readings[i]) : rough[i];
    });
    this.state = { ...state, readings, units, seen: state.seen + 1 };
  }
}

/** A period's random numbers. Few rules draw any, so the stream is opened only at the first draw. */
function streamOf(seed: number, period: number): Random {
  let stream: Random | undefined;
  const opened = (): Random => (stream ??= random(seed, 'prices', period));
  return {
    next: () => opened().next(),
    pick: (weights) => opened().pick(weights),
    save: () => opened().save(),
  };
}

/** A target of 100% has no room at all. It is priced as one of 99.9%, which keeps its price finite. */
const LEAST_ROOM = 1e-3;

function priced({ direction, form, target, hard = false }: LongTermConstraint): PricedConstraint {
  if (direction === 'atMost') return { kind: 'budget', hard };
  if (form !== 'share' || !target) return { kind: 'target', hard };
  // A period that is served in full repays 1 − β of its whole, and its size is β of that whole.
  return { kind: 'target', hard, room: Math.max(LEAST_ROOM, (1 - target) / target) };
}

/** A constraint on things that cost nothing borrows its unit from the others. */
function known(units: Vector): Vector {
  const borrowed = Math.max(...units) || 1;
  return units.map((unit) => unit || borrowed);
}

function ruleNamed(name: PriceRuleName): PriceRule {
  if (Object.hasOwn(priceRules, name)) return priceRules[name]();
  const hint = suggestion(name, Object.keys(priceRules));
  throw new InputError(`There is no price rule "${name}". ${hint}`);
}
