// A catalogue's night.
import { planCsv } from '@recourse/backtest';
import { csvLine } from '@recourse/formats';
import type { Catalogue, CommitOptions, ItemBatch } from '@recourse/live';
import { OrderError } from '@recourse/two-stage-model';
import { counted } from '../../../layout.js';
import { note, print, printCsv, safe, warn } from '../../../terminal.js';
import { namedRecord, type ItemFlag } from '../shared.js';
import type { RowFlags } from '../tables.js';
import { beyondHorizon, byText, changedWarnings, skippedNote } from '../warnings.js';
import { byOf, keyOf, show, warnOfEach } from './results.js';
import { sourceOf, withItemTables } from './tables.js';

export function commitCatalogue(catalogue: Catalogue, flags: CommitOptions & ItemFlag): void {
  const { date, period, item, json } = flags;
  const results = catalogue.commit({ date, period, item });
  const { done, behind, lastDate } = results;
  const repeats = [...done.values()].filter(({ repeated }) => repeated).length;
  if (repeats > 0) note(`${counted(repeats, 'item')} had this advice already.`);
  if (behind.length > 0) {
    const others = behind.length > 1 ? ` and ${counted(behind.length - 1, 'other')}` : '';
    warn([
      `${safe(behind[0])}${others}: no advice is given, as the latest period has no row for it.` +
        (lastDate === undefined
          ? ''
          : ` If its date, ${lastDate}, is wrong, run "recourse live undo" and observe the right rows.`),
    ]);
  }
  show(results, {
    json,
    entry: (advice) => ({ ...advice, repeated: undefined }),
    more: { behind },
    text() {
      const by = byOf(catalogue);
      if ([...done.values()].some(({ onHand }) => onHand)) {
        const plans = catalogue.items().flatMap((member) => {
          const advice = done.get(member.name);
          return advice ? { key: keyOf(member, by), plan: [advice] } : [];
        });
        return printCsv(planCsv(by, plans));
      }
      const names = [
        ...new Set([...done.values()].flatMap(({ commitment }) => Object.keys(commitment))),
      ];
      const lines = catalogue.items().flatMap((member) => {
        const advice = done.get(member.name);
        if (!advice) return [];
        return [
          [
            ...keyOf(member, by),
            advice.period,
            advice.date,
            ...names.map((name) => advice.commitment[name]),
          ],
        ];
      });
      printCsv([[...by, 'period', 'date', ...names], ...lines].map(csvLine).join(''));
    },
  });
}

export async function observeCatalogue(
  catalogue: Catalogue,
  file: string,
  given: RowFlags,
): Promise<void> {
  const source = await sourceOf(catalogue, file, given);
  const { sum, per, count, missing, json } = source.flags;
  const absentIsZero = missing === undefined ? Boolean(sum ?? per ?? count) : missing === 'zero';
  const results = await withItemTables(source, (tables) =>
    catalogue.observe(tables, { absentIsZero }),
  );
  warnOfEach(results, ({ changed, warnings, recorded }) => [
    ...changedWarnings(changed),
    ...byText(warnings, recorded > 1),
  ]);
  const batches = [...results.done];
  const unfinished = batches.flatMap(([name, { beyond }]) =>
    beyond > 0 ? [[name, new OrderError(beyondHorizon(beyond))] as const] : [],
  );
  show(
    { done: results.done, failed: new Map([...results.failed, ...unfinished]) },
    {
      json,
      entry: ({ latest, recorded, skipped, changed, joined, warnings }, name) => ({
        ...(latest && namedRecord(catalogue.item(name).problemOf(latest), latest)),
        ...{ recorded, skipped, changed, joined },
        warnings: byText(warnings, recorded > 1),
      }),
      text: () => print(describeNight([...results.done.values()])),
    },
  );
}

function describeNight(batches: readonly ItemBatch[]): string[] {
  const sum = (of: (batch: ItemBatch) => number): number =>
    batches.reduce((total, batch) => total + of(batch), 0);
  const [rows, items] = [
    sum(({ recorded }) => recorded),
    sum(({ recorded }) => Math.sign(recorded)),
  ];
  const [skipped, joined] = [
    sum((batch) => batch.skipped),
    sum((batch) => Number(batch.joined ?? 0)),
  ];
  return [
    ...skippedNote(skipped),
    rows > 0
      ? `Recorded ${counted(rows, 'row')}, for ${counted(items, 'item')}.`
      : 'There is no new period.',
    ...(joined > 0
      ? [`${counted(joined, 'item')} joined. A new item's first rows are its history.`]
      : []),
  ];
}
