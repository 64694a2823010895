import { ModelError } from '@recourse/two-stage-model';
import type { Scalar } from 'yaml';
import { FileError } from '../errors.js';
import { checkSize, limits } from '../limits.js';
import { decodeText, GARBLED, looksGarbled, type DecodeOptions } from '../text/decode.js';
import { ModelDocument, type Path } from './document.js';
import { NO_MINIMUM, problemOf, type Model } from './model.js';
import { checkShape, isMapping } from './shape.js';

// Keys by their place, because a variable or a sink may itself be called `column` or `max`.
const NAME =
  /^(table\/(by|key|value|known|inStock|date)(\/\d+)?|links\/\d+\/(from|to)|(sinks\/[^/]*|offset|(\w+Stage\/\w+|longTerm)\/[^/]*\/(terms\/[^/]*|(?!terms)\w+))\/column)$/;
const ENTRY = /^(sources|sinks|\w+Stage\/variables)\/[^/]*$/;
const SECTION = /^(table|links|longTerm|\w+Stage(\/variables|\/constraints)?)$/;
const MAXIMUM = /^(sources|\w+Stage\/variables)\/[^/]*\/max$/;
const MINIMUM = /^\w+Stage\/variables\/[^/]*\/min$/;

/** Reads and checks a model in YAML or JSON. */
export function readModel(input: Uint8Array | string, options: DecodeOptions): Model {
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
  try {
    checkShape(data);
    delete data.$schema;
    const model = data as unknown as Model;
    problemOf(model);
    return model;
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const { path, reason } = error;
    throw new FileError({ file, line: document.lineOf(path), key: path.join('.') }, reason);
  }
}

/** Text copied from a web page has no-break spaces, which YAML takes for letters. Quotes keep theirs. */
const withPlainSpaces = (text: string) =>
  text.replace(/"(?:[^"\\\n]+|\\.)*"?|\u00a0/g, (match) => (match === '\u00a0' ? ' ' : match));

/** A scalar's value, or nothing to leave its key out. */
function valueOf({ value, source }: Pick<Scalar, 'value' | 'source'>, path: Path): unknown {
  const place = path.map((key) => String(key).replaceAll('/', '')).join('/');
  if (value === null && ENTRY.test(place)) return {};
  if (value === null && SECTION.test(place)) return undefined;
  if (source && value !== null && NAME.test(place)) return source;
  if (value === Infinity && MAXIMUM.test(place)) return undefined;
  if (value === -Infinity && MINIMUM.test(place)) return NO_MINIMUM;
  return value === 0 ? 0 : value;
}
