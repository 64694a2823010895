// `--pool`: learns what each group of items shares, before any of them is run.
import { defaultHistory, holidaysOf, sharedPast } from '@recourse/backtest';
import type { SharedPast } from '@recourse/forecast';
import { problemOf } from '@recourse/formats';
import { InputError, type Row } from '@recourse/two-stage-model';
import { rowsOf } from '../files.js';
import { share } from '../pool/parcel.js';
import { withProgress } from '../progress.js';
import type { RunSpec } from '../run/spec.js';

interface Grouped {
  readonly group: string;
  readonly spec: RunSpec;
}

/** What each group shares, by its name. */
export async function learnPools(items: readonly Grouped[]): Promise<Map<string, SharedPast>> {
  const groups = new Map<string, RunSpec[]>();
  for (const { group, spec } of items) {
    if (!groups.get(group)?.push(spec)) groups.set(group, [spec]);
  }
  const holidays = await holidaysOf(items.at(0)?.spec.settings.holidays);
  return withProgress((progress) => {
    let read = 0;
    function* tables(specs: readonly RunSpec[]): Iterable<readonly Row[]> {
      for (const spec of specs) {
        yield visibleRows(spec);
        progress('Reading items for the pool', ++read, items.length);
      }
    }
    const onPeriod = (done: number, total: number) =>
      progress('Learning what the items share', done, total);
    return new Map(
      [...groups].map(([group, specs]) => [
        group,
        share(sharedPast(tables(specs), { holidays, onPeriod })),
      ]),
    );
  });
}

function visibleRows({ model, sheet, table, settings }: RunSpec): readonly Row[] {
  try {
    const { rows } = rowsOf(sheet, problemOf(model), table);
    // With sales only, later rows hold demand that the shop would never have seen.
    if (!settings.salesOnly) return rows;
    return rows.slice(0, settings.history ?? defaultHistory(rows.length));
  } catch (error) {
    // The item's own run meets the same fault, and reports it.
    if (error instanceof InputError) return [];
    throw error;
  }
}
