// A core file as a linear model, in which each random number is read from a column.
import type {
  Amount,
  ConstraintSpec,
  LinearSpec,
  VariableSpec,
  Vector,
} from '@recourse/two-stage-model';
import { constantOf, limitsOf, type Core, type CoreColumn, type CoreRow } from './core.js';
import type { Entries } from './entries.js';
import type { Reading } from './factors.js';
import type { SecondStage } from './time.js';

export function specOf(
  core: Core,
  second: SecondStage,
  entries: Entries,
): { spec: LinearSpec; readings: Reading[] } {
  const writer = new SpecWriter(core, entries);
  const columns = [...core.columns.values()];
  const rows = [...core.rows.values()].filter(({ type }) => type !== 'N');
  const early = columns.filter((column) => !second.has(column));
  const copies = early
    .filter((column) => writer.hasRandomCost(column))
    .map((column) => writer.copy(column));
  const spec: LinearSpec = {
    sense: core.sense,
    offset: writer.offset(),
    firstStage: {
      variables: byName(early, (column) => ({
        ...fixedVariable(core, column),
        ...(writer.hasRandomCost(column) && { objective: 0 }),
      })),
      constraints: byName(
        rows.filter((row) => !second.has(row)),
        fixedConstraint,
      ),
    },
    secondStage: {
      variables: {
        ...byName(
          columns.filter((column) => second.has(column)),
          (column) => writer.variable(column),
        ),
        ...byName(copies, ({ variable }) => variable),
      },
      constraints: {
        ...byName(
          rows.filter((row) => second.has(row)),
          (row) => writer.constraint(row),
        ),
        ...byName(copies, ({ constraint }) => constraint),
      },
    },
  };
  return { spec, readings: [...writer.readings.values()] };
}

const byName = <Item extends { readonly name: string }, Value>(
  items: readonly Item[],
  valueOf: (item: Item) => Value,
): Record<string, Value> => Object.fromEntries(items.map((item) => [item.name, valueOf(item)]));

function fixedVariable({ objective }: Core, column: CoreColumn): VariableSpec<number> {
  const { lower, upper, integer } = column;
  return {
    objective: objective?.terms.get(column) ?? 0,
    ...(lower !== 0 && { min: lower }),
    ...(upper !== Infinity && { max: upper }),
    ...(integer && { integer }),
  };
}

function fixedConstraint({ type, rhs, range, terms }: CoreRow): ConstraintSpec<number> {
  const [min, max] = limitsOf(type, rhs, range);
  const present = [...terms].filter(([, value]) => value !== 0);
  return {
    terms: Object.fromEntries(present.map(([{ name }, value]) => [name, value])),
    ...(min === max
      ? { equal: min }
      : max === Infinity
        ? { min }
        : min === -Infinity
          ? { max }
          : { min, max }),
  };
}

/** The name, with primes added until it is free. */
function unused(name: string, isTaken: (name: string) => boolean): string {
  return isTaken(name) ? unused(`${name}'`, isTaken) : name;
}

class SpecWriter {
  readonly readings = new Map<string, Reading>();

  constructor(
    private readonly core: Core,
    private readonly entries: Entries,
  ) {}

  offset(): Amount {
    const { objective } = this.core;
    const index = objective && this.entries.of(objective).get('rhs');
    if (!objective || index === undefined) return constantOf(this.core);
    return { column: this.entry(objective.name, index), times: -1 };
  }

  hasRandomCost(column: CoreColumn): boolean {
    return this.core.objective !== undefined && this.entries.of(this.core.objective).has(column);
  }

  /** A first stage has fixed costs, so a random one is paid on a copy in the second. */
  copy(column: CoreColumn): {
    name: string;
    variable: VariableSpec<Amount>;
    constraint: ConstraintSpec<number>;
  } {
    const { columns, rows } = this.core;
    const name = unused(`${column.name}:paid`, (taken) => columns.has(taken) || rows.has(taken));
    return {
      name,
      variable: { objective: this.variable(column).objective, min: -Infinity },
      constraint: { terms: { [name]: 1, [column.name]: -1 }, equal: 0 },
    };
  }

  variable(column: CoreColumn): VariableSpec<Amount> {
    const { objective } = this.core;
    const cost = objective && this.entries.of(objective).get(column);
    const [lower, upper] = (['lower', 'upper'] as const).map((side) =>
      this.entries.of(column).get(side),
    );
    return {
      ...fixedVariable(this.core, column),
      ...(cost !== undefined && {
        objective: this.entry(`${column.name}:${objective?.name}`, cost),
      }),
      ...(lower !== undefined && { min: this.entry(`${column.name}:min`, lower) }),
      ...(upper !== undefined && { max: this.entry(`${column.name}:max`, upper) }),
    };
  }

  constraint(row: CoreRow): ConstraintSpec<Amount> {
    const { terms, ...limits } = fixedConstraint(row);
    const random = [...this.entries.of(row)].flatMap(([part, index]): [string, string][] =>
      typeof part === 'string' ? [] : [[part.name, this.entry(`${part.name}:${row.name}`, index)]],
    );
    return {
      terms: { ...terms, ...Object.fromEntries(random) },
      ...(this.randomLimits(row) ?? limits),
    };
  }

  private randomLimits(row: CoreRow): Omit<ConstraintSpec<Amount>, 'terms'> | undefined {
    const [rhs, range] = (['rhs', 'range'] as const).map((part) => this.entries.of(row).get(part));
    if (range === undefined && rhs === undefined) return undefined;
    if (range === undefined && rhs !== undefined && !Number.isFinite(row.range)) {
      const [min, max] = limitsOf(row.type, 0, row.range);
      return { [min === max ? 'equal' : min === 0 ? 'min' : 'max']: this.entry(row.name, rhs) };
    }
    const side = (k: number) => (values: Vector) =>
      limitsOf(
        row.type,
        rhs === undefined ? row.rhs : values[rhs],
        range === undefined ? row.range : values[range],
      )[k];
    return {
      min: this.column(`${row.name}:min`, side(0)),
      max: this.column(`${row.name}:max`, side(1)),
    };
  }

  private entry(name: string, index: number): string {
    return this.column(name, (values) => values[index]);
  }

  private column(wanted: string, read: Reading['read']): string {
    const name = unused(wanted, (taken) => this.readings.has(taken));
    this.readings.set(name, { name, read });
    return name;
  }
}
