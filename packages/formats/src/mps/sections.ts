// The layout that MPS, time and stochastic files share: sections of lines, each cut into fields.
import { FileError, quoted } from '../errors.js';
import { checkSize, limits } from '../limits.js';
import { decodeText } from '../text/decode.js';

export interface Line {
  readonly file: string;
  readonly line: number;
  readonly fields: readonly string[];
}

export interface Section {
  readonly name: string;
  /** Its fields are those after the section's name. */
  readonly header: Line;
  readonly lines: Line[];
}

const UNSUPPORTED = new Map(
  Object.entries({
    'quadratic terms': ['QUADOBJ', 'QMATRIX', 'QSECTION', 'QCMATRIX'],
    cones: ['CSECTION'],
    'special ordered sets': ['SOS', 'SETS'],
    'indicator constraints': ['INDICATORS'],
    'general constraints': ['GENCONS'],
    'piecewise-linear costs': ['PWLOBJ', 'PLINQUAD'],
    'lazy constraints and cuts': ['LAZYCONS', 'USERCUTS'],
    'chance constraints': ['CHANCE', 'ICC'],
    'simple-recourse penalties': ['SIMPLE', 'ROBUST'],
    'trees given node by node': ['NODES'],
    'named distributions': ['DISTRIB'],
  }).flatMap(([feature, names]) => names.map((name) => [name, feature] as const)),
);

/** Where each field of the fixed format starts and ends. */
const FIXED_FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
];
const NUMBER = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?|inf|infinity)$/i;
/** As in other solvers, a limit this large is no limit. */
const INFINITE = 1e20;

export function textOf(input: Uint8Array | string, file: string): string {
  checkSize(
    file,
    input.length,
    limits.mpsBytes,
    'Give a program of this size to a solver directly.',
  );
  return decodeText(input, { file });
}

/**
 * Reads a file in the free format, or else in the fixed one, whose names may hold spaces. Where
 * neither works, the error is that of the one which got further.
 */
export function readSections<Result>(
  text: string,
  file: string,
  names: readonly string[],
  read: (sections: readonly Section[]) => Result,
): Result {
  const errors: FileError[] = [];
  for (const cut of [freeFields, fixedFields]) {
    const sections = sectionsOf(text, file, names, cut);
    try {
      return read(sections);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      errors.push(error);
    }
  }
  const [free, fixed] = errors;
  throw (fixed.line ?? Infinity) > (free.line ?? Infinity) ? fixed : free;
}

function sectionsOf(
  text: string,
  file: string,
  names: readonly string[],
  cut: (text: string) => string[],
): Section[] {
  const sections: Section[] = [];
  let margin: number | undefined;
  for (const [index, content] of text.split('\n').entries()) {
    const words = freeFields(content);
    if (words.length === 0 || content.startsWith('*') || words[0] === '*') continue;
    const at = { file, line: index + 1, fields: words.slice(1) };
    const indent = content.search(/\S/);
    margin ??= indent;
    const name = words[0].toUpperCase();
    const current = sections.at(-1);
    // Some writers do not indent their data, and call a set "RHS".
    const isData = current && words.length > 2 && isNumber(words[words.length - 1]);
    const mayOpen = words.length === 1 || (indent <= margin && !isData);
    if (mayOpen && name === 'ENDATA') return sections;
    if (mayOpen && names.includes(name)) sections.push({ name, header: at, lines: [] });
    else if (mayOpen && UNSUPPORTED.has(name)) {
      fail(at, `section ${name} is not supported: Recourse takes no ${UNSUPPORTED.get(name)}.`);
    } else if (!current || (words.length === 1 && !/^(OBJ|PERIODS)/.test(current.name))) {
      fail(at, `${quoted(words[0])} is not a section of this file. Expected: ${names.join(', ')}.`);
    } else current.lines.push({ ...at, fields: cut === freeFields ? words : cut(content) });
  }
  throw new FileError(
    { file },
    sections.length > 0 ? 'there is no ENDATA line, so the file may be cut short.' : 'it is empty.',
  );
}

function freeFields(text: string): string[] {
  const words = text.match(/\S+/g) ?? [];
  const comment = words.findIndex((word, i) => i >= 2 && word === '$');
  return comment < 0 ? words : words.slice(0, comment);
}

/** A line that strays outside the fixed fields is read as a free one. */
function fixedFields(text: string): string[] {
  const fields = FIXED_FIELDS.map(([start, end]) => text.slice(start, end).trim());
  const comment = fields.findIndex((field, i) => (i === 2 || i === 4) && field.startsWith('$'));
  const kept = comment < 0 ? fields : fields.slice(0, comment);
  // Punched cards carry a sequence number from column 73.
  const used = text.slice(0, comment < 0 ? 72 : FIXED_FIELDS[comment][0]);
  const fits = kept.join('').replace(/\s/g, '') === used.replace(/\s/g, '');
  return fits ? kept.filter((field) => field !== '') : freeFields(text);
}

export function fail(at: Line, reason: string): never {
  throw new FileError(at, reason);
}

export function expectFields(at: Line, counts: readonly number[], expected: string): void {
  if (counts.includes(at.fields.length)) return;
  fail(at, `expected ${expected}, but found ${quoted(at.fields.join(' '))}.`);
}

const isNumber = (text: string): boolean => NUMBER.test(text);

/** A number that may be infinite: a bound, or a right-hand side. */
export function limitAt(at: Line, text: string): number {
  if (!isNumber(text)) fail(at, `${quoted(text)} is not a number. Write it as 1234.5 or 1.2e3.`);
  const value = Number(text.replace(/inf.*/i, 'Infinity').replace(/d/i, 'e'));
  return Math.abs(value) >= INFINITE ? value * Infinity : value + 0;
}

export function numberAt(at: Line, text: string): number {
  const value = limitAt(at, text);
  if (Number.isFinite(value)) return value;
  return fail(at, `${quoted(text)} is too large. Only a limit may be 1e20 or more.`);
}

/** The `name value` pairs that a line holds from this field on. */
export function pairsFrom({ fields }: Line, start: number): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  for (let i = start; i + 1 < fields.length; i += 2) pairs.push([fields[i], fields[i + 1]]);
  return pairs;
}

export const linesOf = (sections: readonly Section[], name: string): Line[] =>
  sections.flatMap((section) => (section.name === name ? section.lines : []));
