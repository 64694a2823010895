import { ModelError } from '../errors.js';
import { suggestion } from '../names.js';
import type { FirstStage, LongTermConstraint } from '../problem.js';
import { checkKeys, checkNumber, checkOrder, commitmentVariable } from '../spec-checks.js';
import type { Path } from '../spec-checks.js';
import { fixed } from './form.js';
import type { FormLongTerm, FormRow, FormVariable, Quantity, Term } from './form.js';
import type { Amount, ConstraintSpec, LinearSpec, LongTermSpec } from './spec.js';

export const STAGES = ['firstStage', 'secondStage'] as const;

const LIMITS = [
  { key: 'min', direction: 'atLeast', total: false },
  { key: 'max', direction: 'atMost', total: false },
  { key: 'minTotal', direction: 'atLeast', total: true },
  { key: 'maxTotal', direction: 'atMost', total: true },
] as const;

interface Limit extends Pick<LongTermConstraint, 'name' | 'direction'> {
  readonly row: FormLongTerm;
}

/** Checks a spec part by part, giving an index to each variable and column that it meets. */
export class SpecReader {
  readonly columns = new Map<string, number>();
  readonly variables: FormVariable[] = [];
  private readonly indices = new Map<string, number>();

  constructor(
    private readonly spec: LinearSpec,
    private readonly sign: number,
  ) {}

  firstStage(): FirstStage {
    const entries = Object.entries(this.spec.firstStage?.variables ?? {});
    const variables = entries.map(([name, settings]) => {
      const path = ['firstStage', 'variables', name];
      checkKeys(settings, ['objective', 'min', 'max', 'integer', 'levels'], path);
      const variable = commitmentVariable(name, settings, path);
      this.declare(path, {
        name,
        cost: this.cost(settings.objective ?? 0, [...path, 'objective']),
        lower: fixed(variable.lower),
        upper: fixed(variable.upper),
        integer: variable.integer ?? false,
      });
      return variable;
    });
    const rows = this.rows('firstStage').map(({ name, terms, lower, upper }) => ({
      name,
      columns: terms.map(({ variable }) => variable),
      values: terms.map(({ coefficient }) => coefficient.times),
      lower: lower.times,
      upper: upper.times,
    }));
    return { variables, rows };
  }

  secondStageVariables(): string[] {
    return Object.entries(this.spec.secondStage?.variables ?? {}).map(([name, settings]) => {
      const path = ['secondStage', 'variables', name];
      checkKeys(settings, ['objective', 'min', 'max', 'integer'], path);
      this.declare(path, {
        name,
        cost: this.cost(settings.objective ?? 0, [...path, 'objective']),
        ...this.range(settings.min ?? 0, settings.max ?? Infinity, path),
        integer: settings.integer ?? false,
      });
      return name;
    });
  }

  rows(stage: (typeof STAGES)[number]): FormRow[] {
    const entries = Object.entries<ConstraintSpec<Amount>>(this.spec[stage]?.constraints ?? {});
    return entries.map(([name, settings]) => {
      const path = [stage, 'constraints', name];
      checkKeys(settings, ['terms', 'min', 'max', 'equal'], path);
      const { min, max, equal } = settings;
      if ((equal === undefined) === (min === undefined && max === undefined)) {
        throw new ModelError(path, 'give min, max or both; or else equal alone.');
      }
      const terms = this.terms(settings.terms, path);
      if (equal === undefined) {
        return { name, terms, ...this.range(min ?? -Infinity, max ?? Infinity, path) };
      }
      const level = this.quantity(equal, [...path, 'equal']);
      return { name, terms, lower: level, upper: level };
    });
  }

  /** One constraint for each side given. Where there are several, the key joins the name. */
  limits(name: string, settings: LongTermSpec<Amount>): Limit[] {
    const path = ['longTerm', name];
    checkKeys(settings, ['terms', ...LIMITS.map(({ key }) => key)], path);
    const terms = this.terms(settings.terms, path);
    const given = LIMITS.filter(({ key }) => settings[key] !== undefined);
    if (given.length === 0) throw new ModelError(path, 'give min, max, minTotal or maxTotal.');
    for (const [low, high] of [
      [settings.min, settings.max],
      [settings.minTotal, settings.maxTotal],
    ]) {
      if (typeof low === 'number' && typeof high === 'number') checkOrder(low, high, path);
    }
    return given.map(({ key, direction, total }) => ({
      name: given.length > 1 ? `${name}:${key}` : name,
      direction,
      row: { terms, total, bound: this.quantity(settings[key] ?? 0, [...path, key]) },
    }));
  }

  cost(amount: Amount, path: Path): Quantity {
    const { times, column } = this.quantity(amount, path);
    return { times: this.sign * times + 0, column };
  }

  /** A column that caps a variable which cannot be negative cannot be negative itself. */
  nonNegative(): string[] {
    const names = [...this.columns.keys()];
    const capping = this.variables
      .filter(({ lower }) => lower.column < 0 && lower.times >= 0)
      .filter(({ upper }) => upper.column >= 0 && upper.times > 0);
    return [...new Set(capping.map(({ upper }) => names[upper.column]))];
  }

  private declare(path: Path, variable: FormVariable): void {
    if (this.indices.has(variable.name)) {
      throw new ModelError(path, 'this name is already taken in the first stage. Rename one.');
    }
    this.indices.set(variable.name, this.variables.push(variable) - 1);
  }

  private terms(terms: Readonly<Record<string, Amount>> | undefined, path: Path): Term[] {
    if (terms === undefined) throw new ModelError(path, 'terms are missing.');
    return Object.entries(terms).map(([name, amount]) => {
      const at = [...path, 'terms', name];
      const variable = this.indices.get(name);
      if (variable === undefined) {
        const kind = path[0] === 'firstStage' ? 'first-stage variable' : 'variable';
        const hint = suggestion(name, [...this.indices.keys()]);
        throw new ModelError(at, `there is no ${kind} of this name. ${hint}`);
      }
      return { variable, coefficient: this.quantity(amount, at) };
    });
  }

  private range(min: Amount, max: Amount, path: Path): { lower: Quantity; upper: Quantity } {
    const lower = min === -Infinity ? fixed(min) : this.quantity(min, [...path, 'min']);
    const upper = max === Infinity ? fixed(max) : this.quantity(max, [...path, 'max']);
    if (lower.column < 0 && upper.column < 0) checkOrder(lower.times, upper.times, path);
    return { lower, upper };
  }

  private quantity(amount: Amount, path: Path): Quantity {
    if (typeof amount === 'number' || path[0] === 'firstStage') {
      checkNumber(amount, path);
      return fixed(Number(amount));
    }
    const reading = typeof amount === 'string' ? { column: amount } : amount;
    checkKeys(reading, ['column', 'times'], path);
    if (typeof reading.column !== 'string') throw new ModelError(path, 'name the column.');
    checkNumber(reading.times, [...path, 'times']);
    const column = this.columns.get(reading.column) ?? this.columns.size;
    this.columns.set(reading.column, column);
    return { times: reading.times ?? 1, column };
  }
}
