// The seasonal forecast's state, and how an earlier release's is brought to today's form.
import type { Vector } from '@recourse/two-stage-model';
import { outlookOf, type Column } from './column/column.js';
import { steadyNoise } from './column/noise.js';
import { blend, blendAhead, DEVIATION_PER_SPREAD } from './column/smoothers.js';
import type { Tally } from './column/tally.js';
import { clockOf } from './cover/ahead.js';
import { coverFrom, noCover } from './cover/cover.js';
import type { Fit } from './outlook.js';
import type { Seen } from './reading.js';
import type { Past } from './season/choose.js';
import type { Profile } from './season/profile.js';

export interface State {
  readonly version: 2;
  readonly columns: readonly string[];
  /** The latest rows, from which the seasons are chosen, and learnt again when the choice changes. */
  readonly history: readonly (Past & Seen)[];
  /** The usual time between rows, or 0 where there are no dates to tell. */
  readonly step: number;
  readonly fit: Fit | null;
  /** Where stock is ordered, the periods over which covers are judged. */
  readonly span?: number;
}

interface Version1 extends Omit<State, 'version' | 'fit'> {
  readonly fit: {
    readonly profiles: readonly Omit<Profile, 'agreement' | 'contrast'>[];
    readonly columns: readonly (Omit<Column, 'noise' | 'former'> & { readonly noise: number })[];
    readonly residuals: readonly Vector[];
  } | null;
}

/** Longer covers would take years to judge, and a list as long in each state. */
const LONGEST_SPAN = 32;

export const spanOf = (cover?: number): number | undefined =>
  cover && Math.min(cover, LONGEST_SPAN);

/** A state that knows nothing of covers starts them from the level and the errors that it has learnt. */
export function upgrade(saved: unknown, cover?: number): State {
  const state = fromVersion1(saved as State | Version1);
  const { fit, history } = state;
  const span = spanOf(cover);
  if (!span || state.span) return state;
  if (!fit) return { ...state, span };
  const columns = fit.columns.map(({ smoothers, size, age }, j) => {
    const { squaredErrors, forecasts } = fit.tallies[j];
    const { level } = blend(
      blendAhead(smoothers, 0),
      new Array<number>(fit.profiles.length + 1).fill(1),
    );
    if (size === 0 || level <= 0) return noCover();
    const dispersion = squaredErrors > 0 && forecasts > 0 ? squaredErrors / forecasts : size;
    return coverFrom(level, dispersion, Math.max(1, age), clockOf(history[history.length - 1]));
  });
  return { ...state, span, fit: { ...fit, covers: { span, columns } } };
}

/** Levels, trends, weights, seasons and errors carry over. The rest starts from the rows kept. */
function fromVersion1(state: State | Version1): State {
  if ('version' in state) return state;
  const { fit, history } = state;
  if (!fit) return { ...state, version: 2, fit };
  const columns = fit.columns.map((column) => ({
    ...column,
    // Version 1 did not count the zeros before a first sale.
    age: column.size === 0 ? history.length : column.age,
    former: 0,
    noise: steadyNoise(column.noise),
  }));
  const ones = columns.map(() => 1);
  return {
    ...state,
    version: 2,
    fit: {
      columns,
      tallies: columns.map((column, j) =>
        tallyOf(
          column,
          fit.profiles.length,
          history.map(({ values }) => values[j]),
        ),
      ),
      soldOutRuns: columns.map(() => 0),
      profiles: fit.profiles.map((profile) => ({ ...profile, agreement: ones, contrast: ones })),
      year: null,
      effects: null,
      closures: [],
      residuals: fit.residuals,
    },
  };
}

/** As if each of the rows kept had had an error of the size that the column had learnt. */
function tallyOf(column: Column, profiles: number, values: Vector): Tally {
  const { level, spread } = outlookOf(column, new Array<number>(profiles + 1).fill(1));
  return {
    constant: values.every((value) => value === values[0]) ? values[0] : null,
    rows: values.length,
    whole: values.every(Number.isInteger),
    squaredErrors: values.length * (DEVIATION_PER_SPREAD * spread) ** 2,
    forecasts: values.length * level,
  };
}
