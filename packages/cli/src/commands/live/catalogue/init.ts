import { settingsIn } from '@recourse/backtest';
import { namesIn, problemOf, type Template } from '@recourse/formats';
import { createCatalogue, type ItemTable } from '@recourse/live';
import { InputError } from '@recourse/two-stage-model';
import type { ByFlags, ItemModels } from '../../../catalogue/load.js';
import { tableFlagsOf } from '../../../flags.js';
import { counted } from '../../../layout.js';
import { print, warn } from '../../../terminal.js';
import { namesLeftOut } from '../new-sinks.js';
import { nextCommand, type InitFlags } from '../shared.js';
import { openRows } from '../tables.js';
import { NO_HISTORY } from '../warnings.js';
import { show } from './results.js';
import { listingsOf, withItemTables } from './tables.js';

export async function initCatalogue(
  path: string,
  { model, items }: ItemModels,
  template: Template,
  flags: InitFlags & ByFlags,
): Promise<void> {
  const { horizon, pool, json } = flags;
  if (flags.forecast !== undefined) {
    throw new InputError(
      'A catalogue uses the built-in forecast. Leave out --forecast, or make a live store for each item.',
    );
  }
  const { columns } = problemOf(model);
  const opened =
    flags.history === undefined ? undefined : await openRows(flags.history, flags, columns);
  const reading = {
    table: { ...tableFlagsOf(flags), by: namesIn(opened?.sheet ?? { header: [] }, flags.by) },
    ignored: opened && namesLeftOut(opened.sheet, flags, columns),
  };
  const settings = { ...settingsIn(flags), horizon, pool, reading };
  const create = (history?: Iterable<ItemTable>, listed = items) =>
    createCatalogue(path, { ...settings, listings: listingsOf(listed, template), history });
  const results = await (opened
    ? withItemTables({ sheet: opened.sheet, flags: opened.table, columns, items }, create)
    : create());
  if (!opened && flags.policy === 'ial') {
    warn([NO_HISTORY]);
  }
  show(results, {
    json,
    entry: (history) => ({ history }),
    text: () =>
      print([
        `Made ${path} for ${counted(results.done.size, 'item')} and ${counted(horizon, 'period')}.`,
        nextCommand('commit', 1),
      ]),
  });
}
