import { InputError, type Forecaster, type Preview, type Row } from '@recourse/two-stage-model';
import { checkCount, checkedKnown, checkedValues } from './checks.js';
import { demandAhead } from './cover/ahead.js';
import { PathDrawer } from './draw/paths.js';
import { scenariosAt } from './draw/scenarios.js';
import { signsOf, startFit, updateFit } from './fit.js';
import { holidaysAt, type Holidays } from './known/holidays.js';
import { latest } from './lists.js';
import type { Period } from './outlook.js';
import { isDaily, type Moment } from './season/calendar.js';
import { HISTORY, chooseCycles, isReviewDue, momentAfter, stepIn } from './season/choose.js';
import { spanOf, upgrade, type State } from './state.js';

export interface SeasonalOptions {
  /** The number of rows in a season, or 1 for none. Default: from the dates, or else the rows. */
  readonly season?: number;
  /** How many recent residual vectors become scenarios. Default 60. */
  readonly residuals?: number;
  /** Public holidays, whose effects are then learnt. The rows need dates. */
  readonly holidays?: Holidays;
}

/**
 * A rolling forecast from past rows and known columns: level × season × known effects for each
 * column, with recent errors as joint scenarios. It predicts once it has seen one row.
 */
export function seasonalForecast({
  season,
  residuals = 60,
  holidays,
}: SeasonalOptions = {}): Forecaster {
  if (season !== undefined) checkCount('season', season, 10_000);
  checkCount('residuals', residuals, 10_000);
  const drawer = new PathDrawer();
  const periodsAfter = (state: State, previews: readonly Preview[]): Period[] => {
    const periods: Period[] = [];
    for (const preview of previews)
      periods.push(periodAfter(state, preview, holidays, periods.at(-1)));
    return periods;
  };
  const forecaster: Forecaster<State> = {
    name: `seasonal(${season ?? 'auto'}, ${residuals})`,
    init: (columns, cover) => ({
      version: 2,
      columns,
      history: [],
      step: 0,
      fit: null,
      ...(cover && { span: spanOf(cover) }),
    }),
    predict: (state, date, known) =>
      state.fit
        ? scenariosAt(state.fit, periodAfter(state, { date, known }, holidays), state.columns)
        : undefined,
    paths(state, previews, count, random) {
      checkCount('The number of paths', count, 1_000_000);
      if (!state.fit) return undefined;
      return drawer.draw(state.fit, periodsAfter(state, previews), state.columns, count, random);
    },
    ahead(state, previews) {
      const { fit } = state;
      // A copy of this forecaster that was given paths of its own is meant to be ordered by those.
      if (!fit?.covers || this.paths !== forecaster.paths) return undefined;
      return demandAhead(fit, fit.covers.columns, fit.covers.span, periodsAfter(state, previews));
    },
    update: (state, row) => update(state, row, season, residuals, holidays),
    upgrade,
  };
  return forecaster;
}

function periodAfter(
  { columns, history, step, fit }: State,
  { date, known }: Preview,
  holidays?: Holidays,
  last: Moment | undefined = history.at(-1),
): Period {
  const { row, time } = momentAfter(last, step, fit?.profiles ?? [], date);
  const told = known && checkedKnown(columns, known);
  if (!holidays) return { row, time, known: told };
  if (date === undefined && !history[0]?.dated) {
    throw new InputError(
      'Holidays need dates, and these rows have none. Add a date column, or leave out the holidays.',
    );
  }
  return { row, time, known: { ...told, ...holidaysAt(holidays, time, step) } };
}

function update(
  state: State,
  row: Row,
  season: number | undefined,
  kept: number,
  holidays?: Holidays,
): State {
  const { version, columns, fit, span } = state;
  const values = checkedValues(columns, row.values);
  const { row: number, time, known } = periodAfter(state, row, holidays);
  const seen: Writable<State['history'][number]> = {
    row: number,
    time,
    values,
    dated: row.date !== undefined || state.step > 0,
  };
  if (known) seen.known = known;
  if (row.soldOut?.some(Boolean)) seen.soldOut = columns.map((_, j) => Boolean(row.soldOut?.[j]));
  const history = latest(state.history, seen, state.step > 0 ? HISTORY.dated : HISTORY.undated);

  const current = fit?.profiles.map(({ cycle }) => cycle) ?? [];
  const due = isReviewDue(seen.row);
  const step = due ? stepIn(history) : state.step;
  const cycles = due ? chooseCycles(history, step, current, season) : current;
  const hasYear = season !== 1 && isDaily(step);
  const signed = fit ? signsOf(fit) : [];
  const turnsSigned = values.some((value, j) => value < 0 && !signed[j]);
  if (fit && !turnsSigned && (!due || JSON.stringify(cycles) === JSON.stringify(current)))
    return { version, columns, history, step, fit: updateFit(fit, seen, kept, hasYear), span };

  // With other seasons or signs, the rows that were kept are learnt again.
  const start = startFit(
    cycles,
    values.map((value, j) => value < 0 || signed[j] === true),
    history[0],
    span,
  );
  const learnt = history.reduce((sofar, past) => updateFit(sofar, past, kept, hasYear), start);
  return { version, columns, history, step, fit: learnt, span };
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };
