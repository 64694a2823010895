import { z } from 'zod';
import { quoted } from '../errors.js';
import { suggestion } from '../text/names.js';
import { tableKeys } from './table-schema.js';

/** A mapping with these keys and no other. */
function settings<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = Object.keys(shape).filter((key) => key !== '$schema');
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const [key] = issue.keys;
      return `${quoted(key)} is not a known key.${hintFor(key, known)} The keys here are ${known.join(', ')}.`;
    },
  });
}

function hintFor(key: string, known: readonly string[]): string {
  // Between braces, YAML reads `max: 1,5` as two keys and `max:1` as one.
  if (/^\d+$/.test(key)) return ' Write numbers with no comma: 1500, or 1.5.';
  return key.includes(':') ? ' Put a space after the colon.' : suggestion(key, known);
}

const named = <Value extends z.ZodType>(value: Value) => z.record(z.string(), value);
const number = (description: string) => z.number().describe(description).optional();
const levels = z.array(z.number()).describe('The only commitments allowed.').optional();

const range = settings({
  fillRate: number("The share of all items' demand to serve."),
  weight: z
    .union([z.number(), z.enum(['units', 'value'])])
    .describe(
      'What a unit of demand counts for: units (the default), value, or a number from { item: COLUMN }.',
    )
    .optional(),
  groupBy: z
    .string()
    .describe('A column of the items. Each of its values has a fill rate of its own.')
    .optional(),
  stockValue: number('The most money in stock, on average.'),
  spend: settings({
    max: z.number().describe('The most that orders may cost.'),
    per: z.enum(['week', 'month', 'year', 'horizon']).describe('Default: the horizon.').optional(),
  })
    .describe('A hard limit on what is ordered in each calendar week, month or year.')
    .optional(),
});

const source = settings({
  unitCost: number('The cost of each unit committed.'),
  min: number('The least commitment in a period.'),
  max: number('The greatest commitment in a period.'),
  levels,
  budget: number('The most units over the horizon.'),
  leadTime: number('An order of period t can be shipped from period t + leadTime. Default 0.'),
  shelfLife: z
    .union([z.number(), z.literal('forever')])
    .describe(
      'The periods in which a unit can be shipped, counting the one it arrives in. Default 1.',
    )
    .optional(),
  issue: z
    .enum(['oldest', 'freshest'])
    .describe('Which units leave first. Default oldest.')
    .optional(),
  holdingCost: number('Paid for each unit carried into the next period.'),
  wasteCost: number('Paid for each unit that expires. Negative for a salvage value.'),
  orderCost: number('Paid for each period with an order.'),
  packSize: number('An order is a multiple of this.'),
  minOrder: number('An order is zero or at least this.'),
  orderOn: z
    .array(z.enum(['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']))
    .describe('The only days with an order.')
    .optional(),
  orderEvery: number('Orders are placed this many periods apart, counted from the first period.'),
  storage: number(
    'The most that may be on hand after an arrival, even if nothing is sold until then.',
  ),
  shelfSpace: number(
    'The most that should be on hand after an arrival, counting on the sales that are expected until then.',
  ),
  onHand: z
    .union([z.number(), z.array(z.number())])
    .describe('The fresh units at the start, or a list of the units with 1, 2, … periods left.')
    .optional(),
  onOrder: z.array(z.number()).describe('What arrives in periods 1, 2, …').optional(),
});

const sink = settings({
  column: z.string().describe("Where its demand is read. Default: the sink's name.").optional(),
  revenue: number('Earned for each unit served.'),
  shortageCost: number('Paid for each unit not served.'),
  fillRate: number('The share of total demand to serve, from 0 to 1.'),
  inStockRate: number('The share of periods to serve in full, from 0 to 1.'),
  cap: number('The most units received over the horizon.'),
  backorderCost: number(
    'Its unmet demand waits, at this cost for each unit at the end of each period.',
  ),
});

const link = settings({
  from: z.string().describe('A source.'),
  to: z.string().describe('A sink.'),
  unitCost: number('The cost of each unit shipped.'),
});

const amount = z
  .union([z.number(), z.string(), settings({ column: z.string(), times: z.number().optional() })])
  .meta({ id: 'amount', description: "A number, a column's name, or a multiple of a column." });

const variable = <Value extends z.ZodType>(value: Value) => ({
  objective: value.optional(),
  min: value.optional(),
  max: value.optional(),
  integer: z.boolean().optional(),
});

const stage = <Variable extends z.ZodType, Value extends z.ZodType>(
  variables: Variable,
  value: Value,
) =>
  settings({
    variables: named(variables.nullable()).optional(),
    constraints: named(
      settings({
        terms: named(value),
        min: value.optional(),
        max: value.optional(),
        equal: value.optional(),
      }),
    ).optional(),
  });

const longTerm = settings({
  terms: named(amount),
  min: amount.optional(),
  max: amount.optional(),
  minTotal: amount.optional(),
  maxTotal: amount.optional(),
});

const common = {
  $schema: z.string().optional(),
  version: z.literal(1),
  table: settings(tableKeys)
    .describe('How to read the table. A flag overrides its key.')
    .optional(),
};

/** The shape of a model file. What its values may be is for `network` and `linear` to say. */
export const modelSchema = z
  .discriminatedUnion('kind', [
    settings({
      ...common,
      kind: z.literal('network'),
      wholeUnits: z
        .boolean()
        .describe('Commitments are whole numbers, and so are shipments where demand is.')
        .optional(),
      catalogue: range
        .describe('Targets and limits for all items together. It needs --by.')
        .optional(),
      sources: named(source.nullable()).describe(
        'Committed before demand is seen. Without a shelfLife, what is unused is lost.',
      ),
      sinks: named(sink.nullable()).describe('Each reads its demand from a column of the table.'),
      links: z
        .array(link)
        .describe('Default: every source serves every sink at no cost.')
        .optional(),
    }),
    settings({
      ...common,
      kind: z.literal('linear'),
      sense: z.enum(['minimize', 'maximize']).describe('Default minimize.').optional(),
      offset: amount.optional(),
      firstStage: stage(settings({ ...variable(z.number()), levels }), z.number())
        .describe('Decided before the outcome is seen.')
        .optional(),
      secondStage: stage(settings(variable(amount)), amount)
        .describe('Decided after the outcome is seen.')
        .optional(),
      longTerm: named(longTerm)
        .describe(
          'min and max are averages per period; minTotal and maxTotal are totals over the horizon.',
        )
        .optional(),
    }),
  ])
  .meta({ title: 'Recourse model' });
