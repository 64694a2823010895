// The time file: which of the core's rows and columns belong to the second stage.
import { counted, FileError, listed, quoted } from '../errors.js';
import { columnNamed, rowNamed, type Core, type CoreColumn, type CoreRow } from './core.js';
import {
  expectFields,
  fail,
  linesOf,
  readSections,
  textOf,
  type Line,
  type Section,
} from './sections.js';

export type SecondStage = ReadonlySet<CoreRow | CoreColumn>;

export function readTime(input: Uint8Array | string, file: string, core: Core): SecondStage {
  const names = ['TIME', 'NAME', 'PERIODS', 'ROWS', 'COLUMNS'];
  const second = readSections(textOf(input, file), file, names, (sections) => {
    const periods = linesOf(sections, 'PERIODS');
    if (periods.length !== 2) {
      const found = listed(periods.map(({ fields }) => fields[fields.length - 1])) || 'none';
      throw new FileError(
        { file },
        `this problem has ${counted(periods.length, 'stage')} (${found}). Only two stages are supported.`,
      );
    }
    const isExplicit = sections.some(({ name }) => name === 'COLUMNS');
    return isExplicit ? explicit(core, sections, periods) : implicit(core, periods);
  });
  for (const row of core.rows.values()) {
    const late = [...row.terms].find(([column, value]) => second.has(column) && value !== 0);
    if (late && row.type !== 'N' && !second.has(row)) {
      throw new FileError(
        { file },
        `the first-stage row ${quoted(row.name)} holds the second-stage column ${quoted(late[0].name)}. Move the row to the second stage.`,
      );
    }
  }
  return second;
}

/** Each stage is given by its first column and row, in the core's order. */
function implicit(core: Core, periods: readonly Line[]): SecondStage {
  const [first, second] = periods.map((at) => {
    expectFields(at, [3], "a stage's first column, its first row and its name");
    return { column: columnNamed(core, at, at.fields[0]), row: rowNamed(core, at, at.fields[1]) };
  });
  if (second.column.index <= first.column.index) {
    fail(
      periods[1],
      `${quoted(second.column.name)} must come after ${quoted(first.column.name)} in the core file. List the stages in order.`,
    );
  }
  return new Set([
    ...[...core.columns.values()].slice(second.column.index),
    ...[...core.rows.values()].slice(second.row.index),
  ]);
}

/** Each row and column is listed with its stage. */
function explicit(core: Core, sections: readonly Section[], periods: readonly Line[]): SecondStage {
  const names = periods.map(({ fields }) => fields[fields.length - 1]);
  const stages = new Map<CoreRow | CoreColumn, number>();
  for (const [section, find] of [
    ['ROWS', rowNamed],
    ['COLUMNS', columnNamed],
  ] as const) {
    for (const at of linesOf(sections, section)) {
      expectFields(at, [2], 'a name and its stage');
      const stage = names.indexOf(at.fields[1]);
      if (stage < 0)
        fail(at, `${quoted(at.fields[1])} is not a stage. Use one of ${listed(names)}.`);
      stages.set(find(core, at, at.fields[0]), stage);
    }
  }
  const rows = [...core.rows.values()].filter(({ type }) => type !== 'N');
  const all = [...rows, ...core.columns.values()];
  const missing = all.filter((item) => !stages.has(item)).map(({ name }) => name);
  if (missing.length > 0) {
    throw new FileError(
      { file: periods[0].file },
      `no stage is given for ${listed(missing)}. List each.`,
    );
  }
  return new Set(all.filter((item) => stages.get(item) === 1));
}
