// What `recourse run` does: for the item that the user looks at, or for a whole catalogue.
import { backtestItem, forEachItem } from '@recourse/catalogue/internal';
import type { Hooks, ItemSpec, Play } from '@recourse/catalogue/internal';
import { catalogueReport, itemFigures } from '@recourse/report';
import type { Notify } from '../../messages/index.js';
import type { Flags, Inputs, Played } from '../../messages/orders.js';
import { faultOf } from '../faults.js';
import { backtestSpecs, chosenSpec, type Shop } from '../items.js';
import { playTable, type Tell } from '../play.js';
import { usualSolver } from '../solver.js';

export async function backtestChosen(shop: Shop, flags: Flags, notify: Notify) {
  const spec = await chosenSpec(shop, flags, notify);
  const warnings: string[] = [];
  notify({ type: 'progress', task: 'Backtesting', done: 0 });
  const played = await playItem(
    spec,
    (more) => warnings.push(...more),
    (done, task = 'Backtesting') => notify({ type: 'progress', task, done }),
  );
  return { played, warnings };
}

/** The catalogue's report, as a whole HTML file. */
export async function backtestAll(shop: Shop, { table, flags }: Inputs, notify: Notify) {
  const { items } = shop;
  const specOf = await backtestSpecs(shop, flags, notify);
  const { done, failed } = await forEachItem(items, async (item, warn, index) => {
    const tell = () =>
      notify({ type: 'progress', task: 'Backtesting every item', done: index / items.length });
    return itemFigures((await playItem(specOf(item), warn, tell)).run);
  });
  const places = new Map(items.map(({ name }, place) => [name, place]));
  const entries = [
    ...done.map(({ name, result, warnings }) => ({ name, figures: result, warnings })),
    ...failed.map(({ name, error }) => ({ name, error: faultOf(error).message })),
  ].sort((a, b) => (places.get(a.name) ?? 0) - (places.get(b.name) ?? 0));
  return catalogueReport({ title: table.name, items: entries });
}

/** The page shows the rows' warnings with what was read, and the report says how the run ended. */
async function playItem(spec: ItemSpec, warnOf: Hooks['warn'], tell: Tell): Promise<Played> {
  const played: Played[] = [];
  const play: Play = (problem, rows, options) => {
    played.push(playTable(problem, rows, { ...options, title: spec.title }, tell));
    return played[0].run.result;
  };
  const warn: Hooks['warn'] = (texts, about) => void (about === 'model' && warnOf(texts, about));
  await backtestItem(spec, { compare: true, play }, { warn, solver: await usualSolver() });
  return played[0];
}
