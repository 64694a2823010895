import { ModelError } from '@recourse/two-stage-model';
import type { Scalar } from 'yaml';
import { FileError, quoted } from '../errors.js';
import { checkSize, limits } from '../limits.js';
import { decodeText, GARBLED, looksGarbled, type DecodeOptions } from '../text/decode.js';
import { ModelDocument, type Path } from './document.js';
import { typesAt } from './json-schema.js';
import { NO_MINIMUM, problemOf, type Model } from './model.js';
import { namesItemColumn, placeOf, referencesIn, withValue, type Reference } from './references.js';
import { withGroup } from './range.js';
import { checkShape, isMapping } from './shape.js';

// Keys by their place, because a variable or a sink may itself be called `table` or `max`.
const ENTRY = /^(sources|sinks|\w+Stage\/variables)\/[^/]*$/;
const SECTION = /^(table|links|longTerm|\w+Stage(\/variables|\/constraints)?)$/;
const MAXIMUM = /^(sources|\w+Stage\/variables)\/[^/]*\/max$/;
const MINIMUM = /^\w+Stage\/variables\/[^/]*\/min$/;

/** A model file whose `{ item: COLUMN }` settings are still to be filled in. */
export interface Template {
  readonly file: string;
  /** The file as it is written. It is checked only when it is filled in. */
  readonly data: Readonly<Record<string, unknown>>;
  readonly references: readonly Reference[];
  /** The model's `table`, which is every item's. */
  readonly table?: Model['table'];
  readonly lineOf: (path: Path) => number | undefined;
}

/** Reads and checks a model in YAML or JSON. */
export const readModel = (input: Uint8Array | string, options: DecodeOptions): Model =>
  plainModel(readTemplate(input, options));

/** Reads a model that may take settings from a table of items. `readItems` fills them in. */
export function readTemplate(input: Uint8Array | string, options: DecodeOptions): Template {
  const { file } = options;
  checkSize(
    file,
    input.length,
    limits.modelBytes,
    'Check that this is the model and not the table.',
  );
  const document = new ModelDocument(withPlainSpaces(decodeText(input, options)), file);
  const data = document.data(valueOf);
  if (!isMapping(data)) {
    const reason = data === null ? 'the model is empty.' : 'this is not a model.';
    throw new FileError(
      { file },
      `${reason} One begins with "version: 1" and "kind: network"; recourse init DATA prints one.`,
    );
  }
  if (looksGarbled(JSON.stringify(data), input, options)) {
    throw new FileError({ file }, `${GARBLED}.`);
  }
  const lineOf = (path: Path) => document.lineOf(path);
  const template = { file, data, references: referencesIn(data), lineOf };
  // It names the items, so it is needed, and checked, before the rest.
  const table = data.table as Model['table'];
  blaming(template, () => checkShape({ version: 1, kind: 'linear', table }));
  return {
    ...template,
    table,
    references: blaming(template, () => withGroup(data, template.references)),
  };
}

/** The model of a template that needs no table of items. */
export const plainModel = (template: Template): Model =>
  blaming(template, () => {
    for (const { path, column } of template.references.slice(0, 1)) {
      const mend = 'Add --by COLUMN --items FILE, or write the value here.';
      throw new ModelError(path, `this is read from each item's ${quoted(column)}. ${mend}`);
    }
    return checkedModel(template.data);
  });

/** Gives the file and the line of a `ModelError`. */
function blaming<Result>(template: Template, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof ModelError ? faultIn(template, error) : error;
  }
}

/** Throws a `ModelError` for the first fault of shape or of meaning. */
export function checkedModel(data: unknown): Model {
  checkShape(data);
  const model = withValue(data, ['$schema'], undefined) as Model;
  problemOf(model);
  return model;
}

export const faultIn = ({ file, lineOf }: Template, { path, reason }: ModelError): FileError =>
  new FileError({ file, line: lineOf(path), key: path.join('.') }, reason);

/** Text copied from a web page has no-break spaces, which YAML takes for letters. Quotes keep theirs. */
const withPlainSpaces = (text: string) =>
  text.replace(/"(?:[^"\\\n]+|\\.)*"?|\u00a0/g, (match) => (match === '\u00a0' ? ' ' : match));

/** A scalar's value, or nothing to leave its key out. */
function valueOf({ value, source }: Pick<Scalar, 'value' | 'source'>, path: Path): unknown {
  if (typeof value === 'string') return value;
  if (value === null) {
    const place = placeOf(path);
    return ENTRY.test(place) ? {} : SECTION.test(place) ? undefined : null;
  }
  if (source && isName(value, source, path)) return source;
  if (value === Infinity && MAXIMUM.test(placeOf(path))) return undefined;
  if (value === -Infinity && MINIMUM.test(placeOf(path))) return NO_MINIMUM;
  return value === 0 ? 0 : value;
}

/** Whether what YAML takes for a number, or for true or false, is a name here, such as 007. */
function isName(value: unknown, source: string, path: Path): boolean {
  if (namesItemColumn(path)) return !ENTRY.test(placeOf(path));
  const types = typesAt(path);
  if (!types.has('string')) return false;
  // A table's keys name things in a file, so one that may be a number is one only if it is spelt as one.
  if (path[0] === 'table') return !types.has(typeof value) || String(value) !== source;
  return !types.has('number') && !types.has(typeof value);
}
