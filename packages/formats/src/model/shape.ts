import { ModelError } from '@recourse/two-stage-model';
import type { z } from 'zod';
import { quoted } from '../errors.js';
import { suggestion } from '../text/names.js';
import { modelSchema } from './schema.js';

type Issue = z.core.$ZodIssue;

/** zod passes over a key named `__proto__`, so it is checked under this name. */
const PROTO = '__proto__\u200b';

const EXPECTED = new Map([
  ['number', 'a number'],
  ['string', 'a name'],
  ['boolean', 'true or false'],
  ['array', 'a list, as in [a, b]'],
]);

const AMOUNT = "a number, a column's name, or { column, times }";

/** The keys, other than amounts, that take more than one kind of value. */
const EITHER = new Map<unknown, string>([
  ['shelfLife', 'a number of periods, or forever'],
  ['onHand', 'a number, or a list of the units with 1, 2, … periods left'],
]);

/** Throws a `ModelError` for the first key that is unknown, missing or of the wrong type. */
export function checkShape(data: unknown): void {
  const result = modelSchema.safeParse(disguised(data), { reportInput: true });
  if (result.success) return;
  const issue = mostTelling(result.error.issues);
  const keys = [...issue.path, ...(issue.code === 'unrecognized_keys' ? [issue.keys[0]] : [])];
  const path = keys.map((key) =>
    typeof key === 'number' ? key : String(key).replace(PROTO, '__proto__'),
  );
  throw new ModelError(path, reasonFor(issue));
}

function disguised(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(disguised);
  if (!isMapping(value)) return value;

  const entries = Object.entries(value).map(([key, each]) => [
    key === '__proto__' ? PROTO : key,
    disguised(each),
  ]);
  return Object.fromEntries(entries);
}

/** The one issue to report. A misspelt key is also a missing one, and the spelling is the better clue. */
function mostTelling(issues: readonly Issue[]): Issue {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (issue.code !== 'invalid_union' || !isMapping(issue.input) || issue.errors.length === 0)
    return issue;
  const inner = mostTelling(issue.errors[issue.errors.length - 1]);
  return { ...inner, path: [...issue.path, ...inner.path] };
}

function reasonFor(issue: Issue): string {
  const { input } = issue;
  switch (issue.code) {
    case 'invalid_type':
      return (
        mismatch(input, EXPECTED.get(issue.expected) ?? 'a mapping, as in { key: value }') +
        (issue.expected === 'number' ? numberHint(issue) : '')
      );
    case 'invalid_value':
      return oneOf(input, issue.values.map(String));
    case 'invalid_union':
      if (issue.path[0] === 'table') return mismatch(input, 'a name, or a list of names');
      return isMapping(input)
        ? oneOf(input.kind, ['network', 'linear'])
        : mismatch(input, EITHER.get(issue.path.at(-1)) ?? AMOUNT) + numberHint(issue);
    default:
      return issue.message;
  }
}

function oneOf(input: unknown, values: readonly string[]): string {
  if (typeof input !== 'string') return mismatch(input, values.join(' or '));
  return (
    mismatch(input, values.join(' or ')) +
    (values.includes(input) ? ' Remove the quotes.' : suggestion(input, values))
  );
}

function mismatch(input: unknown, expected: string): string {
  if (input === undefined) return `this key is missing. Add it, with ${expected}.`;
  if (input === null) return `this key has no value. Give it ${expected}.`;
  return `${shown(input)} is not allowed here. Write ${expected}.`;
}

function numberHint({ input, path }: Issue): string {
  if (typeof input !== 'string') return '';
  if (/^[\d.]+ ?%$/.test(input))
    return ` For ${input}, that is ${Number((parseFloat(input) / 100).toPrecision(12))}.`;
  if (/^-?\d/.test(input))
    return ' Use a decimal point, and no quotes, unit or thousands separator.';
  return path[0] === 'firstStage' ? ' The first stage is decided before any column is seen.' : '';
}

function shown(value: unknown): string {
  if (typeof value === 'string') return `the text ${quoted(value)}`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return Array.isArray(value) ? 'a list' : 'a mapping';
}

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
