// The public catalogues, put together as the command does it.
import { settingsIn } from '@recourse/backtest';
import { itemsOf, specsOf, type ItemSpec } from '@recourse/catalogue/internal';
import { openTable, readItems, readTemplate } from '@recourse/formats';

interface PublicCatalogue {
  readonly name: string;
  readonly by: readonly string[];
  readonly history: number;
  readonly fillRate: number;
}

export const CATALOGUES: readonly PublicCatalogue[] = [
  { name: 'supermarket', by: ['item', 'store'], history: 365, fillRate: 0.95 },
  { name: 'gifts', by: ['item'], history: 91, fillRate: 0.9 },
  { name: 'parts', by: ['item'], history: 52, fillRate: 0.9 },
  { name: 'juice', by: ['item'], history: 26, fillRate: 0.9 },
];

export const CATALOGUE_CREDITS =
  "Data: Walmart's M5 data (Makridakis, Spiliotis and Assimakopoulos), via the R package m5 (MIT); " +
  'Online Retail (Chen, Sain and Guo 2012), via the R package onlineretail (CC0); a manufacturer’s ' +
  "spare parts, via danieldehaan96/spdf; Dominick's scanner data (Montgomery 1997), via bayesm (GPL ≥ 2). " +
  'Holding costs 25% of the value a year, and the opening stock is made up.';

export const filesOf = ({ name }: PublicCatalogue): string[] =>
  ['sales', 'items'].map((kind) => `catalogues/${name}-${kind}.csv`);

const SUPPLIER = {
  unitCost: { item: 'unit_cost' },
  holdingCost: { item: 'holding_cost' },
  leadTime: { item: 'lead_time' },
  shelfLife: 'forever',
  onHand: { item: 'on_hand' },
};

/** Every item's backtest, in one pool. `texts` are those of its files, and `more` completes the model. */
export async function specsIn(
  { name, by, history }: PublicCatalogue,
  texts: readonly string[],
  more: object,
): Promise<ItemSpec[]> {
  const model = {
    version: 1,
    kind: 'network',
    wholeUnits: true,
    sources: { supplier: SUPPLIER },
    ...more,
  };
  const [sheet, listed] = await Promise.all(texts.map((text) => openTable(text, { file: name })));
  const models = readItems(readTemplate(JSON.stringify(model), { file: name }), listed, { by });
  const items = itemsOf({ sheet, models, table: { by } });
  const settings = { ...settingsIn({}), history };
  return items.map(await specsOf(items, { settings, use: 'backtest', isPooled: true }));
}
