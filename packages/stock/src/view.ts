// Where the paths come from.
import type { Random } from '@recourse/core-learners';
import type { Paths, Preview, Row, ScenarioSet, Strategy } from '@recourse/two-stage-model';
import type { Calendar } from './calendar.js';
import { drawPaths } from './draw.js';

/** What a policy takes future demand to be. Pure functions over a state that is plain JSON. */
export interface DemandView<State = unknown> {
  /** As for a `Strategy`: what a policy that restores a snapshot must have been given too. */
  readonly settings: Strategy['settings'];
  readonly inputs?: () => unknown;
  init(): State;
  /** What it predicts of one period, for the price rule. */
  expect?(state: State, period: number, preview: Preview): ScenarioSet | undefined;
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

/** What can be seen from one period. */
export interface Sight {
  /** The paths that the orders rest on. */
  readonly paths: Paths;
  /** After so many periods, a run through the paths meets the same forecast and order days again. */
  readonly days: number;
  /** For how many orders the prediction holds, if it is steady. */
  readonly steadyFor?: number;
  /** Other paths, of at least this many periods in all. They may overwrite `paths`. */
  redraw(steps: number, random: Random): Paths | undefined;
}

/** The paths of one period's orders: of a forecast that moves, and of a prediction that repeats. */
const [PATHS, STEADY_PATHS] = [128, 1024];

/** `stream` must give the same draws each time, so that orders do not jump with the luck of the draw. */
export function sightsOf(
  view: DemandView,
  { periods, cycle }: Calendar,
  stream: () => Random,
): (state: unknown, period: number, previews: readonly Preview[]) => Sight | undefined {
  const drawn = new WeakMap<ScenarioSet, Paths>();
  return (state, period, previews) => {
    const steady = view.steady?.(state, period, periods);
    if (steady) {
      const { prediction, lasts } = steady;
      const paths = drawn.get(prediction) ?? drawPaths([prediction], STEADY_PATHS, stream());
      drawn.set(prediction, paths);
      return {
        paths,
        days: cycle,
        steadyFor: lasts,
        redraw: (steps, random) =>
          drawPaths([prediction], Math.ceil(steps / cycle) * cycle, random),
      };
    }
    const ahead = previews.slice(0, periods);
    while (ahead.length < periods) ahead.push({});
    const draw = (count: number, random: Random): Paths | undefined =>
      view.paths(state, period, ahead, count, random);
    const paths = draw(PATHS, stream());
    return (
      paths && {
        paths,
        days: periods,
        redraw: (steps, random) => draw(Math.ceil(steps / periods), random),
      }
    );
  };
}
