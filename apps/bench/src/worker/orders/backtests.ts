// What `recourse run` does: for the item that the user looks at, or for a whole catalogue.
import { checkModel, defaultHistory } from '@recourse/backtest';
import type { PolicySettings } from '@recourse/backtest';
import { catalogueReport, itemFigures } from '@recourse/report';
import type { Notify } from '../../messages/index.js';
import type { Flags, Inputs } from '../../messages/orders.js';
import { faultOf } from '../faults.js';
import { settingsFor, type Item, type Shop } from '../items.js';
import { playTable, type Tell } from '../play.js';

export async function backtestChosen(shop: Shop, flags: Flags, notify: Notify) {
  const settings = (await settingsFor(shop, flags, 'backtest', notify))(shop.chosen);
  notify({ type: 'progress', task: 'Backtesting', done: 0 });
  return backtestItem(shop.chosen, flags, settings, (done, task = 'Backtesting') =>
    notify({ type: 'progress', task, done }),
  );
}

/** The catalogue's report, as a whole HTML file. An item that fails does not hold up the others. */
export async function backtestCatalogue(shop: Shop, { table, flags }: Inputs, notify: Notify) {
  const settingsOf = await settingsFor(shop, flags, 'backtest', notify);
  const items = shop.items.map((item, index, { length }) => {
    const { name } = item;
    const tell = () =>
      notify({ type: 'progress', task: 'Backtesting every item', done: index / length });
    try {
      const { played, warnings } = backtestItem(item, flags, settingsOf(item), tell);
      return { name, figures: itemFigures(played.run), warnings };
    } catch (error) {
      return { name, error: faultOf(error).message };
    }
  });
  return catalogueReport({ title: table.name, items });
}

function backtestItem(item: Item, flags: Flags, settings: PolicySettings, tell: Tell) {
  const { problem, rows } = item.read();
  const { history = defaultHistory(rows.length) } = flags;
  const check = checkModel(problem, { rows: rows.slice(history), solver: settings.solver });
  const warnings = [...check.warnings];
  const onWarning = (text: string) => warnings.push(text);
  const options = { ...settings, title: item.name, history, onWarning };
  return { played: playTable(problem, rows, options, tell), warnings };
}
