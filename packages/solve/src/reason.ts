// A clash of rows and bounds, in the file's own names.
import type { LinearProgram } from '@recourse/lp-adapters';
import type { Named } from '@recourse/two-stage-model';
import type { Clash } from './conflict.js';

/** A row or a variable. One of a second stage has its scenario's place in `scenarios`, from 0. */
export interface Label {
  readonly name: string;
  readonly scenario?: number;
}

type Limit = Label & { readonly min?: number; readonly max?: number };

/** Limits that cannot all hold at once. */
export interface Conflict {
  /** All of the rest, as a sentence or two. */
  readonly message: string;
  readonly rows: readonly Limit[];
  /** Bounds of variables. */
  readonly bounds: readonly Limit[];
  /** Whether they conflict only because some variables must be whole numbers. */
  readonly integers: boolean;
  /** False where the search was cut short, so that fewer rows may conflict too. */
  readonly minimal: boolean;
  /** Of SMPS: scenarios that no one decision serves. Empty if the first stage fails alone. */
  readonly scenarios?: readonly { readonly name?: string; readonly values: Named }[];
}

/** A row or a variable with no label was added by the reader, and is not shown. */
export interface Labelled extends LinearProgram {
  readonly rowLabels: readonly Label[];
  readonly variableLabels: readonly Label[];
}

/** The message names this many of each kind, and counts the rest. */
const MOST_NAMED = 10;

export function conflictOf(
  program: Labelled,
  clash: Clash,
  scenarios?: Conflict['scenarios'],
): Conflict {
  const rows = clash.rows
    .filter((i) => i in program.rowLabels)
    .map((i): Limit => {
      const { lower, upper } = program.rows[i];
      return {
        ...program.rowLabels[i],
        ...(lower > -Infinity && { min: lower }),
        ...(upper < Infinity && { max: upper }),
      };
    });
  const byColumn = new Map<number, Limit>();
  for (const { column, side } of clash.bounds) {
    const limit = byColumn.get(column) ?? program.variableLabels.at(column);
    const key = side === 'lower' ? 'min' : 'max';
    if (limit) byColumn.set(column, { ...limit, [key]: program[side][column] });
  }
  const found = {
    rows,
    bounds: [...byColumn.values()],
    integers: clash.integers,
    minimal: clash.isMinimal,
    ...(scenarios && { scenarios }),
  };
  return { message: messageOf(found), ...found };
}

function messageOf({ rows, bounds, integers, scenarios }: Omit<Conflict, 'message'>): string {
  const isOne = scenarios?.length === 1;
  const nameOf = (s: number): string => {
    const name = scenarios?.[s].name;
    return name === undefined ? `scenario ${s + 1}` : `scenario ${JSON.stringify(name)}`;
  };
  const described = (kind: string) => (limit: Limit) => {
    const where = limit.scenario === undefined || isOne ? '' : ` in ${nameOf(limit.scenario)}`;
    return `${kind} ${JSON.stringify(limit.name)} ${rangeOf(limit)}${where}`;
  };
  const limits = [...some(rows.map(described('row'))), ...some(bounds.map(described('variable')))];
  const clash = `These cannot all hold${integers ? ' in whole numbers' : ''}: ${limits.join(', ')}.`;
  if (!scenarios) return clash;
  if (scenarios.length === 0) return `The first stage is infeasible in any scenario. ${clash}`;

  // A random number is named after its row or its variable, so these are the ones that matter.
  const involved = new Set([...rows, ...bounds].map(({ name }) => name));
  const names = scenarios.map(({ name, values }, s) => {
    const shown = Object.entries(values)
      .filter(([column]) => [column, ...column.split(':')].some((part) => involved.has(part)))
      .map(([column, value]) => `${column} = ${short(value)}`);
    const label = isOne && name === undefined ? 'the scenario' : nameOf(s);
    if (shown.length === 0) return isOne ? 'any scenario' : label;
    return `${label} with ${some(shown).join(', ')}`;
  });
  const served = isOne ? names[0] : `all of these: ${some(names).join('; ')}`;
  return `No first-stage decision can serve ${served}. ${clash}`;
}

function rangeOf({ min, max }: Limit): string {
  if (min === undefined) return `≤ ${short(max ?? Infinity)}`;
  if (max === undefined) return `≥ ${short(min)}`;
  return min === max ? `= ${short(min)}` : `from ${short(min)} to ${short(max)}`;
}

const short = (value: number): number => Number(value.toPrecision(10));

const some = (texts: readonly string[]): readonly string[] =>
  texts.length <= MOST_NAMED
    ? texts
    : [...texts.slice(0, MOST_NAMED), `and ${texts.length - MOST_NAMED} more`];
