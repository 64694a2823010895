import type { Sense } from '@recourse/two-stage-model';
import { counted, FileError, quoted } from '../errors.js';
import { limits } from '../limits.js';
import { readBounds } from './bounds.js';
import {
  isFirstSet,
  limitsOf,
  rowNamed,
  type Core,
  type CoreColumn,
  type CoreRow,
} from './core.js';
import {
  expectFields,
  fail,
  limitAt,
  linesOf,
  numberAt,
  pairsFrom,
  readSections,
  textOf,
  type Line,
  type Section,
} from './sections.js';

const SECTIONS = [
  'NAME',
  'OBJSENSE',
  'OBJSENS',
  'OBJNAME',
  'ROWS',
  'COLUMNS',
  'RHS',
  'RANGES',
  'BOUNDS',
];

export function readCore(input: Uint8Array | string, file: string): Core {
  const text = textOf(input, file);
  checkColumnCount(text, file);
  // PuLP gives the sense in a comment only.
  const sense = /^\*SENSE:Max/.test(text) ? 'maximize' : 'minimize';
  return readSections(text, file, SECTIONS, (sections) => {
    const name = sections.find((section) => section.name === 'NAME')?.header.fields.join(' ') ?? '';
    const core: Core = {
      name,
      sense,
      rows: new Map(),
      columns: new Map(),
      sets: new Map(),
      warnings: new Set(),
    };
    for (const at of settings(sections, 'OBJSENS')) core.sense = senseAt(at);
    for (const at of linesOf(sections, 'ROWS')) readRow(core, at);
    core.objective = objectiveOf(core, settings(sections, 'OBJNAME').at(0));
    readColumns(core, linesOf(sections, 'COLUMNS'));
    if (core.columns.size === 0)
      throw new FileError({ file }, 'there is no variable under COLUMNS.');
    for (const at of linesOf(sections, 'RHS')) readSides(core, at, 'RHS');
    for (const at of linesOf(sections, 'RANGES')) readSides(core, at, 'RANGES');
    readBounds(core, linesOf(sections, 'BOUNDS'), file);
    return core;
  });
}

const TOO_MANY = `the limit is ${counted(limits.variables, 'variable')}. Use a solver directly.`;

/**
 * Counts the first words under COLUMNS before any line is kept, since memory could run out on the way
 * to the limit. Names with spaces may share a first word, so the reading counts again.
 */
function checkColumnCount(text: string, file: string): void {
  const names = new Set<string>();
  let [last, isInside] = ['', false];
  for (const { 0: content, 1: word, index } of text.matchAll(/^[ \t]*([^\s*]\S*).*/gm)) {
    if (word === last) continue;
    last = word;
    const name = word.toUpperCase();
    if (name === 'ENDATA') return;
    if (SECTIONS.includes(name)) isInside = name === 'COLUMNS';
    else if (isInside && !/MARKER/i.test(content) && names.add(word).size > limits.variables) {
      let line = 1;
      for (let at = 0; at < index; at = text.indexOf('\n', at) + 1) line++;
      throw new FileError({ file, line }, TOO_MANY);
    }
  }
}

/** A setting stands on its section's own line, or on the next. */
const settings = (sections: readonly Section[], prefix: string): Line[] =>
  sections
    .filter(({ name }) => name.startsWith(prefix))
    .flatMap(({ header, lines }) => [header, ...lines])
    .filter(({ fields }) => fields.length > 0);

function senseAt(at: Line): Sense {
  const word = at.fields.join(' ');
  if (/^max(imi[sz]e)?$/i.test(word)) return 'maximize';
  if (/^min(imi[sz]e)?$/i.test(word)) return 'minimize';
  return fail(at, `${quoted(word)} is not a sense. Use MIN or MAX.`);
}

function readRow({ rows }: Core, at: Line): void {
  expectFields(at, [2], "a row's type and name");
  const [code, name] = at.fields;
  const type = (['N', 'L', 'G', 'E'] as const).find((known) => known === code.toUpperCase());
  if (!type) fail(at, `${quoted(code)} is not a type of row. Use N, L, G or E.`);
  if (rows.has(name)) fail(at, `there are two rows named ${quoted(name)}. Rename one.`);
  rows.set(name, { name, index: rows.size, type, terms: new Map() });
}

function objectiveOf(core: Core, named?: Line): CoreRow | undefined {
  if (!named) return [...core.rows.values()].find(({ type }) => type === 'N');
  const row = rowNamed(core, named, named.fields.join(' '));
  return row.type === 'N'
    ? row
    : fail(named, `the objective ${quoted(row.name)} must be of type N.`);
}

function readColumns(core: Core, lines: readonly Line[]): void {
  let integer = false;
  for (const at of lines) {
    const [marker = '', kind = ''] = at.fields.slice(-2).map((field) => field.toUpperCase());
    if (/^(['"])MARKER\1$/.test(marker) || (marker === 'MARKER' && /^INT/.test(kind))) {
      if (!/^['"]?INT(ORG|END)['"]?$/.test(kind)) {
        fail(at, `the marker ${quoted(kind)} is not supported. Only INTORG and INTEND are.`);
      }
      integer = kind.includes('ORG');
      continue;
    }
    expectFields(at, [3, 5], 'a column, then one or two rows with a value each');
    const column = core.columns.get(at.fields[0]) ?? addColumn(core, at, integer);
    for (const [name, value] of pairsFrom(at, 1)) {
      const { terms } = rowNamed(core, at, name);
      if (terms.has(column))
        fail(at, `${quoted(column.name)} is in row ${quoted(name)} twice. Keep one.`);
      terms.set(column, numberAt(at, value));
    }
  }
}

function addColumn({ columns }: Core, at: Line, integer: boolean): CoreColumn {
  if (columns.size >= limits.variables) fail(at, TOO_MANY);
  const column = { name: at.fields[0], index: columns.size, lower: 0, upper: Infinity, integer };
  columns.set(column.name, column);
  return column;
}

function readSides(core: Core, at: Line, section: 'RHS' | 'RANGES'): void {
  expectFields(at, [2, 3, 4, 5], 'a set, then one or two rows with a value each');
  const start = at.fields.length % 2;
  if (!isFirstSet(core, at, section, start === 1 ? at.fields[0] : '')) return;
  const key = section === 'RHS' ? 'rhs' : 'range';
  for (const [name, text] of pairsFrom(at, start)) {
    const row = rowNamed(core, at, name);
    if (row[key] !== undefined) fail(at, `${quoted(name)} is under ${section} twice. Keep one.`);
    row[key] = row === core.objective ? numberAt(at, text) : limitAt(at, text);
    const [lower, upper] = limitsOf(row.type, row.rhs, row.range);
    if (row.type !== 'N' && (lower === Infinity || upper === -Infinity)) {
      fail(at, `row ${quoted(name)} cannot reach an infinite right-hand side. Give a finite one.`);
    }
  }
}
