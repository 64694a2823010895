import { random } from '@recourse/core-learners';
import { align, discretise, distributionAt } from '@recourse/two-stage-model';
import type { Distribution, PeriodGroup, ScenarioSet, Schedule } from '@recourse/two-stage-model';
import { checked, checkForm } from './checks.js';

/** Reads a schedule as scenarios in a problem's columns. */
export class Predictions {
  private readonly sets = new WeakMap<Distribution, ScenarioSet>();

  constructor(
    private readonly schedule: Schedule,
    private readonly columns: readonly string[],
    private readonly count: number,
  ) {}

  at(period: number): ScenarioSet {
    const distribution = distributionAt(this.schedule, period);
    let set = this.sets.get(distribution);
    if (!set) {
      const source = `The prediction of period ${period}`;
      checkForm(distribution, source);
      const sound = 'outcomes' in distribution ? checked(distribution, source) : distribution;
      // One design for every period and seed: equal distributions then give equal scenarios.
      set = discretise(align(sound, this.columns), this.count, random(0, 'scenarios'));
      this.sets.set(distribution, set);
    }
    return set;
  }

  /** The prediction of a period after the horizon, or `previous` if it is the same or there is none. */
  after(period: number, previous: ScenarioSet): ScenarioSet {
    try {
      const set = this.at(period);
      return same({ scenarios: previous, periods: 1 }, set) ? previous : set;
    } catch {
      // A schedule need not go beyond the horizon, and may fail there in any way.
      return previous;
    }
  }
}

/** A horizon's periods, gathered by prediction in order of first appearance. */
export class Grouping {
  readonly groups: { scenarios: ScenarioSet; periods: number }[] = [];
  private readonly byObject = new WeakMap<ScenarioSet, number>();
  private readonly byDigest = new Map<number, number[]>();

  constructor(
    private readonly predictions: Predictions,
    private readonly horizon: number,
  ) {
    for (let period = 1; period <= horizon; period++) {
      const group = this.indexOf(period);
      this.groups[group].periods++;
    }
  }

  indexOf(period: number): number {
    const set = this.predictions.at(period);
    const index = this.byObject.get(set) ?? this.find(set);
    this.byObject.set(set, index);
    return index;
  }

  /** Every period's prediction, as plain JSON. */
  contents(): unknown {
    const sets = this.groups.map(({ scenarios }) => [scenarios.outcomes, scenarios.weights]);
    return [sets, Array.from({ length: this.horizon }, (_, t) => this.indexOf(t + 1))];
  }

  private find(scenarios: ScenarioSet): number {
    const key = digest(scenarios);
    const alike = this.byDigest.get(key) ?? [];
    const found = alike.find((index) => same(this.groups[index], scenarios));
    if (found !== undefined) return found;
    this.byDigest.set(key, [...alike, this.groups.length]);
    return this.groups.push({ scenarios, periods: 0 }) - 1;
  }
}

const equal = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((x, i) => x === b[i]);

const same = ({ scenarios: a }: PeriodGroup, b: ScenarioSet): boolean =>
  equal(a.weights, b.weights) && a.outcomes.every((outcome, s) => equal(outcome, b.outcomes[s]));

function digest({ outcomes, weights }: ScenarioSet): number {
  let sum = 0;
  let place = 1;
  for (const values of [weights, ...outcomes])
    for (const x of values) sum += x * Math.sqrt(++place);
  return sum;
}
