// What a store has been told of the periods to come: their dates, and values such as promotions.
import { readDate, type Preview } from '@recourse/two-stage-model';
import { contradicts } from './dates.js';
import { isSame } from './tables.js';
import type { Event } from './documents.js';

const isAfter = ({ date }: Preview, day: string): boolean =>
  date === undefined || readDate(date).wall > readDate(day).wall;

/** What is known of a period with this date, or of the next one, and of those after it. */
export function ahead(
  future: readonly Preview[] = [],
  date?: string,
): { now: Preview; later: readonly Preview[] } {
  const from = Math.max(
    0,
    future.findIndex(
      (preview) =>
        date !== undefined && preview.date !== undefined && !contradicts(date, preview.date),
    ),
  );
  const [first, ...later] = future.slice(from);
  if (date === undefined || !first || !contradicts(date, first.date)) {
    return { now: { date: date ?? first?.date, known: first?.known }, later };
  }
  return { now: { date }, later: future.filter((preview) => isAfter(preview, date)) };
}

/** The event that turns what was known into what is known now, if they differ. */
export function newsOf(
  known: readonly Preview[] = [],
  now?: readonly Preview[],
): Event | undefined {
  if (!now || isSame(known, now)) return undefined;
  // Each night's file mostly repeats the last one's, and only the difference is kept.
  const differs = now.findIndex((preview, t) => !isSame(preview, known[t]));
  const kept = differs < 0 ? now.length : differs;
  return { kind: 'future', kept, added: now.slice(kept) };
}
