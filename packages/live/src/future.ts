// What a store has been told of the periods to come: their dates, and values such as promotions.
import { readDate, type Preview } from '@recourse/two-stage-model';
import { contradicts } from './dates.js';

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
