import { typicalModel } from '@recourse/catalogue/internal';
import { limits, readItems, readTemplate } from '@recourse/formats';
import type { Items, Sheet, Template } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';
import { loadSheet, nameOf, readBytes } from '../files.js';
import { withModelTable, type CatalogueFlags, type TableFlags } from '../flags.js';
import type { ModelFile } from '../run/spec.js';
import { warn } from '../terminal.js';

export type ByFlags = CatalogueFlags & TableFlags & Required<Pick<CatalogueFlags, 'by'>>;

/** Each item's model. `model` is a typical one, which says how to open the table. */
export interface ItemModels extends ModelFile {
  readonly items: Items;
}

/** Reads the model and `--items`, and adds the model's own table settings to the flags. */
export async function loadModels<Flags extends CatalogueFlags & TableFlags>(
  path: string,
  given: Flags,
): Promise<{ model: ItemModels; flags: Flags; template: Template }> {
  const template = await loadTemplate(path);
  const flags = withModelTable(given, template);
  const items = await loadItems(template, flags);
  const model = typicalModel(items);
  warn(items.warnings);
  return { model: { path, model, items }, flags, template };
}

export const loadTemplate = async (path: string): Promise<Template> =>
  readTemplate(await readBytes(path, limits.modelBytes), { file: nameOf(path) });

export async function loadItems(
  template: Template,
  flags: CatalogueFlags & TableFlags,
): Promise<Items> {
  const { by = [], decimal, encoding } = flags;
  const group = flags.pool === true ? undefined : flags.pool;
  let sheet: Sheet | undefined;
  if (flags.items !== undefined) {
    if (flags.by === undefined) {
      throw new InputError(
        '--items has a row for each item. Add --by with the column that names them.',
      );
    }
    const keys = [by].flat().flatMap((text) => text.split(','));
    const settings = template.references.map(({ column }) => column);
    sheet = await loadSheet(flags.items, { encoding }, [...keys, ...settings]);
  }
  return readItems(template, sheet, { by, decimal, group });
}
