// The examples of the repository. Each file is fetched from the page's own folder when it is needed.
import bakeryTable from '../../../../../examples/bakery/demand.csv?url&no-inline';
import bakeryModel from '../../../../../examples/bakery/model.yaml?raw';
import milkTable from '../../../../../examples/milk/milk-sales.csv?url&no-inline';
import milkModel from '../../../../../examples/milk/model.yaml?raw';
import shopItems from '../../../../../examples/shop/items.csv?raw';
import shopModel from '../../../../../examples/shop/model.yaml?raw';
import shopTable from '../../../../../examples/shop/sales.csv?url&no-inline';

interface Example {
  readonly table: readonly [name: string, url: string];
  readonly model: string;
  readonly items?: string;
  readonly periods: number;
}

const EXAMPLES: Record<string, Example> = {
  milk: { table: ['milk-sales.csv', milkTable], model: milkModel, periods: 7 },
  bakery: { table: ['demand.csv', bakeryTable], model: bakeryModel, periods: 7 },
  shop: { table: ['sales.csv', shopTable], model: shopModel, items: shopItems, periods: 1 },
};

export async function loadExample(name: string) {
  const { table, items, ...rest } = EXAMPLES[name];
  const [file, url] = table;
  return {
    ...rest,
    table: new File([await (await fetch(url)).blob()], file),
    items: items === undefined ? undefined : new File([items], 'items.csv'),
  };
}
