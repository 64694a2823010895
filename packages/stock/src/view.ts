// Where the picture of demand comes from: moments that are computed, or else paths that are drawn.
import { random, type Random, type Vector } from '@recourse/core-learners';
import type {
  DemandAhead,
  DemandRange,
  Paths,
  Preview,
  Row,
  ScenarioSet,
  Strategy,
} from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import type { Calendar } from './calendar.js';
import { computedDemand, type Demand } from './demand.js';
import { drawAhead, drawPaths } from './draw.js';
import type { Customer } from './chains.js';
import { columnMeans, PathDemand } from './path-demand.js';
import { rangeAhead, rangeOnPaths } from './range.js';

/** What a policy takes future demand to be. Pure functions over a state that is plain JSON. */
export interface DemandView<State = unknown> {
  /** As for a `Strategy`: what a policy that restores a snapshot must have been given too. */
  readonly settings: Strategy['settings'];
  readonly inputs?: () => unknown;
  init(): State;
  /** What it predicts of one period, for the price rule. */
  expect?(state: State, period: number, preview: Preview): ScenarioSet | undefined;
  /** The moments of the periods `ahead`. Where it gives them, no paths are asked for. */
  ahead?(state: State, ahead: readonly Preview[]): DemandAhead | undefined;
  /** `count` futures for the periods `ahead`, of which `period` is the first; or none as yet. */
  paths(
    state: State,
    period: number,
    ahead: readonly Preview[],
    count: number,
    random: Random,
  ): Paths | undefined;
  /**
   * Where the next `periods` are independent and share one prediction: that prediction, as the same
   * object each time, and for how many orders it holds. Work on it is then done once, and done well.
   */
  steady?(
    state: State,
    period: number,
    periods: number,
  ): { prediction: ScenarioSet; lasts: number } | undefined;
  /** `period` is 0 for a row of history. */
  update(state: State, row: Row, period: number): State;
  upgrade?(saved: State): State;
}

/** The demand that one period's orders rest on. */
export interface Outlook {
  /** By column: the mean of a period now, and in the long run. */
  readonly means: Vector;
  readonly usual: Vector;
  /** The total of some customers. It is kept for as long as the same ones are asked about. */
  demandOf(customers: readonly Customer[], group: number): Demand;
  /** Of these columns' total in the first period. */
  range(columns: readonly number[]): DemandRange;
  /** Where demand is drawn. */
  readonly paths?: Paths;
  /** For how many orders the prediction holds, if it is steady. */
  readonly steadyFor?: number;
  /** For a simulation: a demand that comes round again after `days`, as the order days do. */
  readonly days: number;
  typical(): Outlook;
  /** Paths of that demand, of at least this many periods in all. They may overwrite earlier ones. */
  draw(steps: number, random: Random): Paths | undefined;
}

/** The paths of one period's orders: of a forecast that moves, and of a prediction that repeats. */
const [PATHS, STEADY_PATHS] = [128, 1024];

/** An order must follow from the data and the model, so no draw depends on the policy's seed. */
export const fixedStream = (...labels: (string | number)[]): Random => random(1, ...labels);

export function outlooksOf(
  view: DemandView,
  columns: readonly string[],
  { periods, cycle, reach }: Calendar,
): (
  state: unknown,
  period: number,
  previews: readonly Preview[],
  isBlind: boolean,
) => Outlook | undefined {
  const steadies = new WeakMap<ScenarioSet, Outlook>();
  const steadyOutlook = (prediction: ScenarioSet): Outlook => {
    const paths = drawPaths([prediction], STEADY_PATHS, fixedStream('paths'));
    const draw: Outlook['draw'] = (steps, stream) =>
      drawPaths([prediction], Math.ceil(steps / cycle) * cycle, stream);
    const outlook = drawnOutlook(paths, { days: cycle, draw });
    steadies.set(prediction, outlook);
    return outlook;
  };
  const computedOutlook = (ahead: DemandAhead): Outlook => ({
    means: ahead.columns.map(({ means }) => sum(means) / means.length),
    usual: ahead.columns.map(({ usual }) => usual),
    demandOf: kept((customers) => computedDemand(ahead, customers)),
    range: (counted) => rangeAhead(ahead, counted, 0),
    days: cycle,
    typical: () => computedOutlook(flattened(ahead, reach)),
    draw: (steps, stream) =>
      drawAhead(flattened(ahead, reach), columns, Math.ceil(steps / cycle) * cycle, stream),
  });

  return (state, period, previews, isBlind) => {
    const steady = view.steady?.(state, period, periods);
    if (steady) {
      const outlook = steadies.get(steady.prediction) ?? steadyOutlook(steady.prediction);
      return { ...outlook, steadyFor: steady.lasts };
    }
    const ahead = previews.slice(0, periods);
    while (ahead.length < periods) ahead.push({});
    const moments = view.ahead?.(state, ahead);
    if (moments) return computedOutlook(isBlind ? hopeful(moments) : moments);
    const draw: Outlook['draw'] = (steps, stream) =>
      view.paths(state, period, ahead, Math.ceil(steps / periods), stream);
    const paths = draw(PATHS * periods, fixedStream('paths'));
    return paths && drawnOutlook(paths, { days: periods, draw });
  };
}

function drawnOutlook(paths: Paths, rest: Pick<Outlook, 'days' | 'draw'>): Outlook {
  const means = columnMeans(paths);
  const demandOf = kept((customers) => new PathDemand(paths, customers));
  const outlook: Outlook = {
    ...rest,
    paths,
    means,
    usual: means,
    demandOf,
    range: (counted) => rangeOnPaths(paths, counted, 0),
    typical: () => outlook,
  };
  return outlook;
}

function kept(make: (customers: readonly Customer[]) => Demand): Outlook['demandOf'] {
  const latest: { customers: readonly Customer[]; demand: Demand }[] = [];
  return (customers, group) => {
    const before = latest.at(group)?.customers;
    const isSame =
      before?.length === customers.length &&
      customers.every((c) =>
        before.some(({ sink, share }) => sink === c.sink && share === c.share),
      );
    if (!isSame) latest[group] = { customers, demand: make(customers) };
    return latest[group].demand;
  };
}

/** One period that stands for all. So many independent ones have the mean and the variance of a cover. */
const flattened = ({ columns, correlation }: DemandAhead, cover: number): DemandAhead => ({
  correlation,
  columns: columns.map((column) => {
    const [mean, variance] = [column.means, column.variances].map(
      (each) => sum(each) / each.length,
    );
    return {
      ...column,
      means: [mean],
      variances: [variance + column.doubt * cover * mean * mean],
      doubt: 0,
    };
  }),
});

/** Sales from an empty shelf cannot show that there is no demand, so a unit a period is tried. */
const hopeful = (ahead: DemandAhead): DemandAhead => ({
  ...ahead,
  columns: ahead.columns.map((column) =>
    column.unsold ? { ...column, means: column.means.map(() => 1) } : column,
  ),
});
