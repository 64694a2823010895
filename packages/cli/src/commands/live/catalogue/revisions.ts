// `correct`, `undo`, `amend` and `count`, for a catalogue.
import { itemsAs } from '@recourse/formats/internal';
import type { Catalogue, Results, UndoOptions } from '@recourse/live';
import { loadItems, loadTemplate } from '../../../catalogue/load.js';
import { abridged } from '../../../catalogue/messages.js';
import { counted } from '../../../layout.js';
import { note, print, warn } from '../../../terminal.js';
import { loadCounts } from '../counts.js';
import { describeDifference, periodName, type ItemFlag } from '../shared.js';
import type { RowFlags } from '../tables.js';
import { droppedWarnings, NOTHING_TO_CORRECT, OUTDATED } from '../warnings.js';
import { show, warnOfEach } from './results.js';
import { itemNames, listingsOf, sourceOf, spellingIn, withItemTables, withKept } from './tables.js';

type Revised = Results<{ readonly repeated: boolean; readonly outdated: boolean }>;

const itemsWith = <T>({ done }: Results<T>, test: (result: T) => unknown): string =>
  counted([...done.values()].filter(test).length, 'item');

function showRevised(results: Revised, { json }: ItemFlag, lines: () => string[]): void {
  if ([...results.done.values()].some(({ outdated }) => outdated)) note(OUTDATED);
  show(results, { json, text: () => print(lines()) });
}

export async function correctCatalogue(
  catalogue: Catalogue,
  file: string,
  flags: RowFlags,
): Promise<void> {
  const source = await sourceOf(catalogue, file, flags);
  const results = await withItemTables(source, (tables) => catalogue.correct(tables));
  showRevised(results, flags, () => {
    const lines = [...results.done].flatMap(([name, { corrected }]) =>
      corrected.map((each) => `${name}: ${describeDifference(each)}`),
    );
    if (lines.length === 0) return [NOTHING_TO_CORRECT];
    return [
      ...abridged(lines),
      `Corrected ${counted(lines.length, 'row')}, and worked out the later periods again. The orders stay as they were made.`,
    ];
  });
}

export function undoCatalogue(
  catalogue: Catalogue,
  { period, date, item, json }: UndoOptions & ItemFlag,
): void {
  const results = catalogue.undo({ period, date, item });
  warnOfEach(results, droppedWarnings);
  const [first] = [...results.done.values()].filter(({ repeated }) => !repeated);
  show(results, {
    json,
    text: () =>
      print([
        first
          ? `${periodName(first)} is taken back, for ${counted(results.done.size, 'item')}.`
          : 'That period was already taken back.',
      ]),
  });
}

export async function amendCatalogue(
  catalogue: Catalogue,
  modelPath: string,
  flags: RowFlags,
): Promise<void> {
  const template = await loadTemplate(modelPath);
  const items = await loadItems(template, withKept(flags, catalogue));
  warn(items.warnings);
  const results = catalogue.amend(listingsOf(itemsAs(items, itemNames(catalogue)), template));
  showRevised(results, flags, () => [
    `Amended or listed: ${itemsWith(results, ({ repeated, left }) => !repeated && !left)}.`,
    `Left the catalogue: ${itemsWith(results, ({ repeated, left }) => !repeated && left)}.`,
  ]);
}

export async function countCatalogue(
  catalogue: Catalogue,
  file: string,
  given: RowFlags & ItemFlag,
): Promise<void> {
  const { item } = given;
  const flags = withKept(given, catalogue);
  const counts = await loadCounts(
    file,
    item === undefined ? flags : { ...flags, by: undefined },
    item,
  );
  const spelt = spellingIn(itemNames(catalogue), counts.keys());
  const results = catalogue.count(
    Array.from(counts, ([name, count]) => [spelt(name), count] as const),
    { date: flags.on },
  );
  showRevised(results, flags, () => [
    `Counted ${counted(results.done.size, 'item')}. The stock differed for ${itemsWith(results, ({ repeated }) => !repeated)}.`,
  ]);
}
