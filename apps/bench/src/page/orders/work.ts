// What the user has given on the Orders tab, and how each new file changes it.
import type { TableSettings } from '@recourse/formats';
import type { Inputs } from '../../messages/orders.js';
import { namesAt, valueAt } from '../../model/targets.js';
import { withSettingsOf } from '../../model/text.js';
import { flagsNow } from './flags.js';
import type { Upshot } from './layout.js';
import { editor, MODEL_NAME, modelData } from './model-file.js';

interface Work {
  table?: File;
  items?: File;
  /** The item that the user has chosen to look at. */
  item?: string;
  isExample: boolean;
  /** The name of the model's file, if it came from one. The page then never rewrites its layout. */
  modelFile?: string;
  /** Set while the model's `table` and `sinks` are still to be worked out from the table. */
  awaits?: Upshot;
  /** The model that the last new one replaced, so that nothing is lost for good. */
  earlier?: Pick<Work, 'modelFile'> & { readonly text: string };
}

export const work: Work = { isExample: false };

const EMPTY_MODEL = 'version: 1\nkind: network\n';

/** The last text that the page or a file gave. Any other has the user's own changes in it. */
let untouched = '';

export function replaceModel(text: string, modelFile?: string): void {
  if (editor.value !== untouched || work.modelFile !== undefined) {
    work.earlier = { text: editor.value, modelFile: work.modelFile };
  }
  editor.value = text;
  untouched = editor.value;
  work.modelFile = modelFile;
  work.awaits = undefined;
}

export function startAfresh(): void {
  replaceModel(EMPTY_MODEL);
  work.awaits = 'new columns';
}

export function bringBackModel(): void {
  const { earlier } = work;
  if (!earlier) return;
  work.earlier = undefined;
  replaceModel(earlier.text, earlier.modelFile);
  untouched = '';
}

/** A model from a file stays for the next table, and any model stays for a table of the same name. */
export function takeTable(table: File): void {
  const isSame = !work.isExample && table.name === work.table?.name;
  if (work.isExample || (!isSame && work.modelFile === undefined)) work.items = undefined;
  if (!isSame && work.modelFile === undefined) startAfresh();
  Object.assign(work, { table, isExample: false, item: isSame ? work.item : undefined });
}

/** What the starter model must respect: all that the model says of the table, if that still holds. */
export function starterSettings(): TableSettings {
  const model = modelData();
  const settings = (valueAt(model, ['table']) ?? {}) as TableSettings;
  const { sheet, encoding } = settings;
  const isStale = work.awaits === 'new columns' && namesAt(model, 'sinks').length > 0;
  return isStale ? { sheet, encoding } : settings;
}

export function takeStarter(starter: string): void {
  const isFirst = valueAt(modelData(), ['sources']) === undefined;
  editor.value = isFirst ? starter : withSettingsOf(editor.value, starter);
  if (isFirst) untouched = editor.value;
  work.awaits = undefined;
}

/** Whether the costs and targets are still those that the page made up. */
export const hasStartingValues = (): boolean =>
  !work.isExample && work.modelFile === undefined && !work.awaits && editor.value === untouched;

export function inputsNow(): Inputs | undefined {
  const { table, item, modelFile = MODEL_NAME } = work;
  const model = { name: modelFile, text: editor.value };
  const items = isCatalogue() ? work.items : undefined;
  return table && { table, items, item, model, flags: flagsNow() };
}

export const isCatalogue = (): boolean => valueAt(modelData(), ['table', 'by']) !== undefined;
