import type { Forecaster, Row, Vector } from '@recourse/two-stage-model';
import {
  advance,
  calendarCycles,
  rowCycle,
  stepOf,
  timeOf,
  type Cycle,
  type Moment,
} from './calendar.js';
import { checkCount, checkedValues } from './checks.js';
import { detectSeason } from './detect.js';
import { signsOf, startFit, updateFit, type Fit } from './fit.js';
import { drawPaths } from './paths.js';
import { rateOf } from './smoothers.js';
import { isSkipped } from './profile.js';
import { scenariosAt } from './scenarios.js';

export interface SeasonalOptions {
  /** The number of rows in a season, or 1 for none. Default: from the dates, or else the rows. */
  readonly season?: number;
  /** How many recent residual vectors become scenarios. Default 60. */
  readonly residuals?: number;
}

interface Seen extends Moment {
  readonly values: Vector;
  /** Whether its time was given or could be inferred. */
  readonly dated: boolean;
}

interface State {
  readonly columns: readonly string[];
  /** The latest rows, from which the seasons are chosen, and learnt again when the choice changes. */
  readonly history: readonly Seen[];
  /** The usual time between rows, or 0 where there are no dates to tell. */
  readonly step: number;
  readonly fit: Fit | null;
}

/** Finding a season in the rows takes a longer history than reading it from their dates. */
const HISTORY = { dated: 30, undated: 180 };

/**
 * A rolling forecast from past rows: a blend of seasonal and plain exponential smoothers for each
 * column, plus recent residual vectors as joint scenarios. It predicts once it has seen one row.
 */
export function seasonalForecast({ season, residuals = 60 }: SeasonalOptions = {}): Forecaster {
  if (season !== undefined) checkCount('season', season, 10_000);
  checkCount('residuals', residuals, 10_000);
  const forecaster: Forecaster<State> = {
    name: `seasonal(${season ?? 'auto'}, ${residuals})`,
    init: (columns) => ({ columns, history: [], step: 0, fit: null }),
    predict: (state, date) =>
      state.fit ? scenariosAt(state.fit, nextMoment(state, date), state.columns) : undefined,
    paths(state, periods, count, random) {
      const { fit, columns, history } = state;
      if (!fit) return undefined;
      let last: Moment | undefined = history.at(-1);
      const sets = periods.map(({ date }) =>
        scenariosAt(fit, (last = nextMoment(state, date, last)), columns),
      );
      const traits = fit.columns.map(({ smoothers, age }, j) => ({
        rate: rateOf(smoothers, age),
        whole: history.every(({ values }) => Number.isInteger(values[j])),
        signed: smoothers.signed,
      }));
      return drawPaths(sets, columns, traits, count, random);
    },
    update: (state, row) => update(state, row, season, residuals),
  };
  return forecaster;
}

function update(state: State, row: Row, season: number | undefined, kept: number): State {
  const { columns, fit } = state;
  const values = checkedValues(columns, row.values);
  const moment = nextMoment(state, row.date);
  const dated = row.date !== undefined || state.step > 0;
  const history = [...state.history, { row: moment.row, time: moment.time, values, dated }].slice(
    -(state.step > 0 ? HISTORY.dated : HISTORY.undated),
  );
  const current = fit?.profiles.map(({ cycle }) => cycle) ?? [];
  const due = isReviewDue(moment.row);
  const step = due ? stepIn(history) : state.step;
  const cycles = due ? chooseCycles(history, step, current, season) : current;
  const signed = fit ? signsOf(fit) : [];
  const turnsSigned = values.some((value, j) => value < 0 && !signed[j]);
  if (fit && !turnsSigned && (!due || JSON.stringify(cycles) === JSON.stringify(current))) {
    return { columns, history, step, fit: updateFit(fit, moment, values, kept) };
  }
  const start = startFit(
    cycles,
    values.map((value, j) => value < 0 || signed[j] === true),
    history[0],
  );
  return {
    columns,
    history,
    step,
    fit: history.reduce((learnt, seen) => updateFit(learnt, seen, seen.values, kept), start),
  };
}

/** The seasons are reconsidered often at first, and seldom once there are many rows. */
const isReviewDue = (row: number): boolean => row < 32 || row % (row < 180 ? 8 : 180) === 0;

const stepIn = (history: readonly Seen[]): number =>
  history.every(({ dated }) => dated) ? Math.max(0, stepOf(history.map(({ time }) => time))) : 0;

function chooseCycles(
  history: readonly Seen[],
  step: number,
  current: readonly Cycle[],
  season?: number,
): Cycle[] {
  const calendar = step > 0 ? calendarCycles(step) : undefined;
  if (calendar && season === undefined) return calendar;
  if (season !== undefined) {
    return season === 1
      ? []
      : [calendar?.find(({ length }) => length === season) ?? rowCycle(season)];
  }
  const length = detectSeason(
    history.map(({ values }) => values),
    current[0]?.length ?? 1,
  );
  if (length === 1) return [];
  // Hours and half-hours have a week as well, which is too long to find in the history.
  return length % 24 === 0 ? [rowCycle(length), rowCycle(7 * length)] : [rowCycle(length)];
}

/** The next period: at its date, or else one step on, past any slots that the table leaves out. */
function nextMoment(
  { history, step, fit }: State,
  date?: string,
  last: Moment | undefined = history.at(-1),
): Moment {
  const row = last ? last.row + 1 : 0;
  if (date !== undefined) return { row, time: timeOf(date) };
  if (!last || !fit || step === 0) return { row, time: 0 };
  const profiles = fit.profiles.filter(
    ({ cycle }) => cycle.unit === 'millisecond' && step <= cycle.width,
  );
  const stride = profiles[0]?.cycle.width ?? 0;
  const moment = { row, time: advance(last.time, step) };
  for (let left = profiles.at(-1)?.cycle.length ?? 0; left > 0; left--) {
    if (!profiles.some((profile) => isSkipped(profile, moment))) break;
    moment.time += stride;
  }
  return moment;
}
