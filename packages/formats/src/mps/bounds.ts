import { counted, listed, located, quoted } from '../errors.js';
import { columnNamed, isFirstSet, type Core, type CoreColumn } from './core.js';
import { expectFields, fail, limitAt, type Line } from './sections.js';

const WITH_VALUE = ['UP', 'LO', 'FX', 'LI', 'UI', 'SC', 'SI'];
const WITHOUT_VALUE = ['FR', 'MI', 'PL', 'BV'];

export const isBoundType = (type: string): boolean =>
  WITH_VALUE.includes(type) || WITHOUT_VALUE.includes(type);

export function readBounds(core: Core, lines: readonly Line[], file: string): void {
  const bounded = new Set<CoreColumn>();
  const floored = new Set<CoreColumn>();
  for (const at of lines) {
    const { type, set, name, value } = boundAt(core, at);
    if (!isFirstSet(core, at, 'BOUNDS', set)) continue;
    const column = columnNamed(core, at, name);
    apply(column, type, value, at);
    if (column.lower === Infinity || column.upper === -Infinity) {
      fail(at, `no number is within this bound on ${quoted(name)}. Change its sign.`);
    }
    bounded.add(column);
    if (['LO', 'LI', 'FX', 'FR', 'MI', 'BV'].includes(type)) floored.add(column);
  }

  // Solvers differ on these two, so the reading that most of them take is said aloud.
  const assume = (columns: CoreColumn[], what: string, change: Partial<CoreColumn>): void => {
    if (columns.length === 0) return;
    for (const column of columns) Object.assign(column, change);
    const names = listed(columns.map(({ name }) => name));
    core.warnings.add(
      located({ file }, `${counted(columns.length, 'column')} with ${what}: ${names}.`),
    );
  };
  const columns = [...core.columns.values()];
  assume(
    columns.filter((column) => column.upper < 0 && !floored.has(column)),
    'a negative upper bound and no lower one, taken as unbounded below',
    { lower: -Infinity },
  );
  assume(
    columns.filter((column) => column.integer && !bounded.has(column)),
    'an integer marker and no bound, taken as 0 or 1 (a PL bound lifts this)',
    { upper: 1 },
  );
}

/** `type [set] column [value]`. */
function boundAt(core: Core, at: Line): { type: string; set: string; name: string; value: number } {
  const [code, ...rest] = at.fields;
  const type = code.toUpperCase();
  if (!isBoundType(type)) {
    fail(
      at,
      `${quoted(code)} is not a type of bound. Use ${[...WITH_VALUE, ...WITHOUT_VALUE].join(', ')}.`,
    );
  }
  const valued = WITH_VALUE.includes(type);
  expectFields(
    at,
    valued ? [3, 4] : [2, 3, 4],
    `${type}, a set, a column${valued ? ' and a value' : ''}`,
  );
  const setless =
    rest.length === 1 ||
    (rest.length === 2 && (valued || (core.columns.has(rest[0]) && !core.columns.has(rest[1]))));
  const [set, name, value] = setless ? ['', ...rest] : rest;
  return { type, set, name, value: valued ? limitAt(at, value) : 0 };
}

function apply(column: CoreColumn, type: string, value: number, at: Line): void {
  if (['LO', 'LI', 'FX'].includes(type)) column.lower = value;
  if (['UP', 'UI', 'FX', 'SC', 'SI'].includes(type)) column.upper = value;
  if (['FR', 'MI'].includes(type)) column.lower = -Infinity;
  if (['FR', 'PL'].includes(type)) column.upper = Infinity;
  if (['LI', 'UI', 'BV', 'SI'].includes(type)) column.integer = true;
  if (['SC', 'SI'].includes(type)) column.semicontinuous = at;
  if (type === 'BV') [column.lower, column.upper] = [0, 1];
}
