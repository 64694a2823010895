// Messages about many items, kept short.
import type { Failure } from '../errors.js';
import { counted, figure } from '../layout.js';
import { safe } from '../terminal.js';

const MOST_MESSAGES = 20;
const IN_JSON = 'which --json lists.';

/** One line for each distinct message, as a missing column fails every item alike. */
export function byCause(messages: readonly (readonly [item: string, text: string])[]): string[] {
  const causes = new Map<string, { name: string; others: number }>();
  for (const [name, text] of messages) {
    const cause = causes.get(text);
    if (cause) cause.others++;
    else causes.set(text, { name, others: 0 });
  }
  return [...causes].map(
    ([text, { name, others }]) =>
      `${safe(name)}${others > 0 ? ` and ${counted(others, 'other')}` : ''}: ${text}`,
  );
}

/** The first lines, and where the rest are. */
export const abridged = (lines: readonly string[], rest = IN_JSON): readonly string[] =>
  lines.length <= MOST_MESSAGES
    ? lines
    : [
        ...lines.slice(0, MOST_MESSAGES),
        `and ${figure(lines.length - MOST_MESSAGES)} more, ${rest}`,
      ];

export function failureOfAll(
  failed: readonly ({ readonly name: string } & Partial<Failure>)[],
  total: number,
  rest = IN_JSON,
): Failure {
  const lines = byCause(failed.map(({ name, error = '' }) => [name, error]));
  const heading = `${figure(failed.length)} of ${counted(total, 'item')} failed.`;
  return {
    error: [heading, ...abridged(lines, rest)].join('\n  '),
    status: failed.some(({ status }) => status === 1) ? 1 : 2,
    code: 'items',
  };
}
