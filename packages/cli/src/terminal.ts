// Results go to standard output; warnings, errors and progress to standard error.
import { codeOf } from './errors.js';

/** What could move the cursor, or reorder the text around it. */
const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A user's text as one line, with its control characters spelt out. */
export const safe = (text: string): string => text.replace(CONTROL, escape);

export const safeLines = (text: string): string => text.split('\n').map(safe).join('\n');

function write(result: string): void {
  overwrite('');
  process.stdout.write(result);
}

export function print(lines: readonly string[]): void {
  write(lines.map((line) => `${safe(line)}\n`).join(''));
}

/** The escapes of `safe` are JSON's own, so the value reads back unchanged. */
export const jsonOf = (value: unknown): string => `${safeLines(JSON.stringify(value, null, 2))}\n`;

export function printJson(value: unknown): void {
  write(jsonOf(value));
}

/** A name must read back as it is, so its control characters are spelt out only on a terminal. */
export function printCsv(text: string): void {
  write(process.stdout.isTTY ? safeLines(text) : text);
}

/** Whether a line of progress is on the screen, to be wiped before anything else is written. */
let transient = false;

/** Replaces the line of progress on a terminal. An empty text wipes it. */
export function overwrite(text: string): void {
  if (!transient && text === '') return;
  process.stderr.write(`\r${safe(text).slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  transient = text !== '';
}

export function note(text: string): void {
  overwrite('');
  process.stderr.write(`${safeLines(text)}\n`);
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) note(`warning: ${safe(warning)}`);
}

export const complain = (message: string): void => note(`error: ${message}`);

/** A reader such as `head` may leave early, which is no fault. */
export function tolerateClosedPipes(onUnwritten: (message: string) => void): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: Error) => {
      if (codeOf(error) === 'EPIPE') return;
      if (stream === process.stdout) onUnwritten(`The result cannot be written: ${error.message}`);
      process.exit(1);
    });
  }
}
