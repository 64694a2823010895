// What to tell the user about the rows of a table.
import type { Difference, StoredRecord, Undone } from '@recourse/live';
import { counted } from '../../layout.js';
import { describeDifference } from './shared.js';

const FALLBACK = 'a hard limit left no choice but to do nothing.';

export const NO_HISTORY = 'with no --history, the first orders are guesses.';

export const skippedNote = (rows: number): string[] =>
  rows > 0 ? [`Skipped ${counted(rows, 'row')} that had been recorded before.`] : [];

export const NOTHING_TO_CORRECT = 'These values are already recorded.';

export const recordWarnings = (records: readonly StoredRecord[]): string[] =>
  byText(
    records.flatMap(({ period, warnings, fallback }) =>
      [...warnings, ...(fallback ? [FALLBACK] : [])].map((text) => ({ period, text })),
    ),
    records.length > 1,
  );

/** Each distinct warning once. Where there are `several` periods, it says which it is about. */
export function byText(
  warnings: readonly { readonly period?: number; readonly text: string }[],
  several: boolean,
): string[] {
  const periods = new Map<string, (number | undefined)[]>();
  for (const { period, text } of warnings) {
    if (!periods.get(text)?.push(period)) periods.set(text, [period]);
  }
  return [...periods].map(([text, [first, ...others]]) => {
    if (!several || first === undefined) return text;
    return `period ${first}${others.length > 0 ? ` and ${counted(others.length, 'other')}` : ''}: ${text}`;
  });
}

export const changedWarnings = (changed: readonly Difference[]): string[] =>
  changed.map(
    (each) =>
      `${describeDifference(each)} The record is left as it was` +
      (each.isMissing ? '.' : ': "recourse live correct" takes the new row.'),
  );

export const beyondHorizon = (rows: number): string =>
  `The horizon has ended, with ${counted(rows, 'row')} still to record. ` +
  'Run "recourse live renew", and give the table again.';

export const OUTDATED =
  'The advice for the next period was given before this change. Run "recourse live commit" for ' +
  'new advice. If you do not, Recourse assumes that you followed the old advice.';

const DROPPED = { count: 'the stock count', renew: 'the renewal' };

export const droppedWarnings = ({ dropped }: Pick<Undone, 'dropped'>): string[] =>
  dropped.map((kind) => `${DROPPED[kind]} that followed the period is taken back with it.`);
