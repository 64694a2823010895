// Most items of a catalogue have the same dates, and reading dates takes longer than reading numbers.
import type { RowOptions } from './options.js';
import type { Scan } from './scan.js';
import { timelineOf, type Timeline } from './timeline.js';

/** All that a timeline rests on, but for the row numbers in its warnings. */
interface Grounds {
  readonly settings: string;
  readonly lists: readonly (readonly (string | number)[])[];
}

let latest: (Grounds & { readonly timeline: Timeline }) | undefined;

/** `timelineOf`, which is the last item's again where nothing that it rests on differs. */
export function itemTimelineOf(scan: Scan, options: RowOptions): Timeline {
  const { sheet, dateColumn, dates, clocks, keys, series } = scan;
  if (!dateColumn) return timelineOf(scan, options);
  const grounds: Grounds = {
    settings: JSON.stringify([options, sheet.whole, dateColumn, Boolean(keys)]),
    lists: [dates, clocks, ...series.map(({ entries = [] }) => entries)],
  };
  if (latest && areSame(latest, grounds)) return latest.timeline;
  const timeline = timelineOf(scan, options);
  if (timeline.warnings.length === 0) latest = { ...grounds, timeline };
  return timeline;
}

const areSame = (a: Grounds, b: Grounds): boolean =>
  a.settings === b.settings &&
  a.lists.every(
    (list, k) => list.length === b.lists[k].length && list.every((x, i) => x === b.lists[k][i]),
  );
