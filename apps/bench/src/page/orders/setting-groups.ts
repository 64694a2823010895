// Which fields a model gets. Whatever has no field is set in the model file.
import { labelOf, namesAt, targetsOf, valueAt } from '../../model/targets.js';
import type { FieldSpec } from './field.js';

export interface Group {
  readonly title: string;
  /** `pairs` stand side by side, and `rows` one under another. `more` are pairs that start folded. */
  readonly layout: 'pairs' | 'rows' | 'more';
  readonly fields: readonly FieldSpec[];
}

type Settings = Record<string, Omit<FieldSpec, 'paths'>>;

const STOCK: Settings = {
  leadTime: { label: 'Lead time', kind: 'number', hint: 'PERIODs to arrive', usual: '0' },
  shelfLife: { label: 'Shelf life', kind: 'life', hint: 'PERIODs, or forever', usual: '1' },
  onHand: { label: 'On hand', kind: 'units', hint: 'units in stock now' },
  onOrder: { label: 'On order', kind: 'list', hint: 'due each PERIOD from now' },
};

const COSTS: Settings = {
  unitCost: { label: 'Unit cost', kind: 'number', hint: 'each unit ordered', usual: '0' },
  holdingCost: {
    label: 'Holding cost',
    kind: 'number',
    hint: 'each unit, each PERIOD',
    usual: '0',
  },
  wasteCost: { label: 'Waste cost', kind: 'number', hint: 'each unit that expires', usual: '0' },
};

const ORDERING: Settings = {
  packSize: { label: 'Pack size', kind: 'number', hint: 'units in a pack' },
  orderCost: { label: 'Order cost', kind: 'number', hint: 'each order placed', usual: '0' },
  minOrder: { label: 'Smallest order', kind: 'number', hint: 'units' },
  max: { label: 'Largest order', kind: 'number', hint: 'units' },
};

export function groupsOf(model: unknown): Group[] {
  const [sources, sinks] = [namesAt(model, 'sources'), namesAt(model, 'sinks')];
  const ofAllSinks = (key: string) => sinks.map((sink) => ['sinks', sink, key]);
  const shortage: FieldSpec = {
    label: 'Shortage cost',
    paths: ofAllSinks('shortageCost'),
    kind: 'number',
    hint: 'each unit not served',
    usual: '0',
  };
  const bySource = (title: string, settings: Settings, layout: Group['layout']) =>
    sources.map((source): Group => {
      const fields = Object.entries(settings).map(([key, spec]) => ({
        ...spec,
        paths: [['sources', source, key]],
      }));
      const isLast = settings === COSTS && source === sources.at(-1) && sinks.length > 0;
      return {
        title: sources.length > 1 ? `${title}: ${source}` : title,
        layout,
        fields: isLast ? [...fields, shortage] : fields,
      };
    });
  const rate = { kind: 'percent', hint: '%', usual: 'none' } as const;
  const rates = sinks.map((sink) => ({
    ...rate,
    label: sink,
    paths: [['sinks', sink, 'fillRate']],
  }));
  const isCatalogue = valueAt(model, ['table', 'by']) !== undefined;
  const every = {
    ...rate,
    label: isCatalogue ? 'Every item' : 'Every store',
    paths: ofAllSinks('fillRate'),
  };
  const others = targetsOf(model)
    .filter(({ name }) => !name.startsWith('fillRate:'))
    .map((target): FieldSpec => ({
      label: labelOf(target),
      paths: [target.path],
      ...(target.isShare ? rate : { kind: 'number' }),
    }));
  const groups: Group[] = [
    ...bySource('Stock', STOCK, 'pairs'),
    ...bySource('Costs', COSTS, 'pairs'),
    {
      title: 'Fill rate: the share of demand to serve',
      layout: 'rows',
      fields: rates.length > 1 ? [every, ...rates] : isCatalogue ? rates.map(() => every) : rates,
    },
    { title: sinks.length > 0 ? 'Other targets' : 'Targets', layout: 'rows', fields: others },
    ...bySource('Packs and order sizes', ORDERING, 'more'),
  ];
  return groups.filter(({ fields }) => fields.length > 0);
}
