// The range's books: what it has served, held and spent, and the price rule that learns from that.
// They follow from each period's plan and outcome alone.
import { priceRules, random, type PlannedPrice, type PriceRule } from '@recourse/core-learners';
import { InputError, readDate, type ConstraintSummary } from '@recourse/two-stage-model';
import { ROUNDING, sum } from '@recourse/two-stage-model/internal';
import type { Terms } from './terms.js';

/** What was decided for a period. Lists have each group's target, and then the money in stock. */
export interface RangePlan {
  readonly plans: readonly PlannedPrice[];
  /** What is expected to be lost, or to be held, in this period and in later ones. */
  readonly expected: readonly (readonly number[])[];
  /** Of a weighted unit short in each group; then of money in stock, and of money spent. */
  readonly shortage: readonly number[];
  readonly holding: number;
  readonly spend: number;
}

/** What came of a period, over all items. Demand is weighted, and by group. */
export interface RangeOutcome {
  readonly date?: string;
  readonly demand: number[];
  readonly served: number[];
  stockValue: number;
  spent: number;
}

/** A constraint of a range. Where it was missed, `gaveWayTo` names a limit that held its orders back. */
export interface RangeConstraint extends ConstraintSummary {
  readonly gaveWayTo?: 'spend' | 'stockValue';
}

/** A target of 100% is priced as one of 99.9%, which keeps its price finite. */
const LEAST_ALLOWED = 1e-3;
const DAY = 86_400_000;

export const allowedOf = (fillRate = 1): number => Math.max(LEAST_ALLOWED, 1 - fillRate);

export class RangeAccount {
  readonly plans: RangePlan[] = [];
  private readonly outcomes: RangeOutcome[] = [];
  private readonly rule: PriceRule;
  private state: unknown;
  /** By constraint: what the plans so far expect of this period and of each later one. */
  private readonly due: number[][];
  private readonly spent = new Map<number, number>();

  constructor(
    readonly terms: Terms,
    readonly horizon: number,
    prices: keyof typeof priceRules = 'debt',
  ) {
    this.rule = priceRules[prices]();
    // Money in stock is a loss whose allowance is its limit, so the same rule steers it.
    const rooms = [
      ...terms.targets.map(({ fillRate }) => allowedOf(fillRate) / (1 - allowedOf(fillRate))),
      1,
    ];
    this.state = this.rule.init({
      horizon,
      constraints: rooms.map((room) => ({ kind: 'target', room })),
    });
    this.due = rooms.map(() => []);
  }

  get periods(): number {
    return this.outcomes.length;
  }

  dueOf(constraint: number): readonly number[] {
    return this.due[constraint];
  }

  /** The share of each allowance that the price rule would have the coming period lose. */
  aims(plans: readonly PlannedPrice[]): number[] {
    const ones = plans.map(() => 1);
    const multiples = this.rule.prices(this.planned(plans), ones, random(1, 'range', this.periods));
    return multiples.map((multiple) => 1 / multiple);
  }

  enter(plan: RangePlan, outcome: RangeOutcome): void {
    const { targets, stockValue: limit = 0 } = this.terms;
    const { demand, served, stockValue, spent, date } = outcome;
    plan.expected.forEach((own, i) =>
      own.forEach((amount, s) => (this.due[i][s] = (this.due[i][s] ?? 0) + amount)),
    );
    const size = [
      ...targets.map(({ fillRate }, g) => (1 - allowedOf(fillRate)) * demand[g]),
      limit,
    ];
    const excess = [...targets.map((_, g) => size[g] - served[g]), stockValue - limit];
    const due = this.due.map((own) => own.shift() ?? 0);
    const state = this.planned(plan.plans.map((own, i) => ({ ...own, due: due[i] })));
    this.state = this.rule.update(state, { excess, size });
    this.plans.push(plan);
    this.outcomes.push(outcome);
    this.spend(spent, date);
  }

  /** Counts money that has gone, in the week, month or year of a date. */
  spend(amount: number, date?: string): void {
    const { end } = this.windowOf(date);
    this.spent.set(end, (this.spent.get(end) ?? 0) + amount);
  }

  /** What may still be spent, and in how many periods of `days` each, this one included. */
  purse(date: string | undefined, days: number): { money: number; periods: number } {
    const { now, end } = this.windowOf(date);
    return {
      money: Math.max(0, (this.terms.spend?.max ?? Infinity) - (this.spent.get(end) ?? 0)),
      periods:
        end === Infinity
          ? this.horizon - this.periods
          : Math.ceil((end - now) / (days * DAY) - 0.01),
    };
  }

  /** The weighted fill rate so far: of one group, or of all together. */
  fillRate(group?: number): number {
    const [demand, served] = (['demand', 'served'] as const).map((key) =>
      sum(this.outcomes.map((one) => (group === undefined ? sum(one[key]) : one[key][group]))),
    );
    return demand > 0 ? served / demand : 1;
  }

  stockValue(): number {
    return sum(this.outcomes.map(({ stockValue }) => stockValue)) / (this.periods || 1);
  }

  constraints(): RangeConstraint[] {
    return standingsOf(this.terms, this.plans, {
      fills: this.terms.targets.map((_, g) => this.fillRate(g)),
      stockValue: this.stockValue(),
      spent: Math.max(0, ...this.spent.values()),
    });
  }

  /** A rule that takes no plans starts from the plan's own price, which is the multiple 1. */
  private planned(plans: readonly PlannedPrice[]): unknown {
    const { rule, state } = this;
    if (rule.replan) return rule.replan(state, plans);
    const [ones, size] = [plans.map(() => 1), plans.map(({ allowance }) => allowance)];
    return this.periods > 0
      ? state
      : rule.anchor(state, { prices: ones, units: ones, size, evidence: 1 });
  }

  /** The start of a period, and the end of the time over which its spend is counted. A week starts on Monday. */
  private windowOf(date?: string): { now: number; end: number } {
    const { per = 'horizon' } = this.terms.spend ?? {};
    if (per === 'horizon') return { now: 0, end: Infinity };
    if (date === undefined) {
      throw new InputError(
        `The spend is for each ${per}, so the rows need dates. Add them, or write per: horizon.`,
      );
    }
    const now = new Date(readDate(date).wall);
    const [year, month, day] = [now.getUTCFullYear(), now.getUTCMonth(), now.getUTCDate()];
    const ends = {
      week: Date.UTC(year, month, day + 7 - ((now.getUTCDay() + 6) % 7)),
      month: Date.UTC(year, month + 1),
      year: Date.UTC(year + 1, 0),
    };
    return { now: now.getTime(), end: ends[per] };
  }
}

/** Each constraint beside what was achieved, or is expected. Its price is the median of the plans'. */
export function standingsOf(
  { targets, stockValue, spend }: Terms,
  plans: readonly RangePlan[],
  achieved: {
    readonly fills: readonly number[];
    readonly stockValue: number;
    readonly spent: number;
  },
): RangeConstraint[] {
  const binds = (key: 'spend' | 'holding'): boolean => plans.some((plan) => plan[key] > 0);
  const standing = (
    stated: Pick<RangeConstraint, 'name' | 'target' | 'achieved' | 'direction' | 'form'>,
    priceIn: (plan: RangePlan) => number,
  ): RangeConstraint => {
    const { target, direction } = stated;
    const met =
      (direction === 'atMost' ? stated.achieved - target : target - stated.achieved) <=
      ROUNDING * target;
    const price = plans.map(priceIn).sort((a, b) => a - b)[plans.length >> 1] ?? 0;
    const cause =
      met || direction === 'atMost'
        ? undefined
        : binds('spend')
          ? 'spend'
          : binds('holding')
            ? 'stockValue'
            : undefined;
    return { ...stated, met, price, ...(cause && { gaveWayTo: cause }) };
  };
  const limit = (
    name: string,
    form: 'average' | 'total',
    target: number | undefined,
    amount: number,
    key: 'spend' | 'holding',
  ) =>
    target === undefined
      ? []
      : [
          standing(
            { name, target, achieved: amount, direction: 'atMost', form },
            (plan) => plan[key],
          ),
        ];
  return [
    ...targets.flatMap(({ name, fillRate: target }, g) =>
      target === undefined
        ? []
        : standing(
            { name, target, achieved: achieved.fills[g], direction: 'atLeast', form: 'share' },
            ({ shortage }) => shortage[g],
          ),
    ),
    ...limit('stockValue', 'average', stockValue, achieved.stockValue, 'holding'),
    ...limit('spend', 'total', spend?.max, achieved.spent, 'spend'),
  ];
}
