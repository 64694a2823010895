import { align, InputError } from '@recourse/two-stage-model';
import type { Forecaster, Paths, Preview, Problem, Row } from '@recourse/two-stage-model';
import type { ScenarioSet } from '@recourse/two-stage-model';
import { checked, checkForm } from './checks.js';

interface Forecasting {
  /** What messages call the forecaster. */
  readonly source: string;
  readonly predict: (state: unknown, preview: Preview) => ScenarioSet | undefined;
  readonly update: (state: unknown, row: Row) => unknown;
}

/** A forecaster may be the user's own code, so whatever it gives is checked. */
export function forecasting({ columns }: Problem, forecaster: Forecaster): Forecasting {
  const source = `The forecaster "${forecaster.name}"`;
  return {
    source,
    predict(state, { date, known }) {
      const set = forecaster.predict(state, date, known);
      if (!set) return undefined;
      checkForm(set, source);
      return align(checked(set, source), columns);
    },
    update(state, row) {
      const next: unknown = forecaster.update(state, row);
      if (next instanceof Promise) {
        throw new InputError(`${source} gave a promise from update(). Remove async.`);
      }
      return next;
    },
  };
}

/** The paths, once they have proved to be demand for the problem's columns and these periods. */
export function checkedPaths(
  problem: Problem,
  paths: Paths,
  periods: number,
  source: string,
): Paths {
  const { columns, count, values } = paths;
  const size = count * periods * problem.columns.length;
  const sameColumns = problem.columns.every((name, j) => columns?.[j] === name);
  if (
    !sameColumns ||
    columns.length > problem.columns.length ||
    paths.periods !== periods ||
    !(size > 0 && values?.length >= size)
  ) {
    throw new InputError(
      `${source} must give paths as { columns, count, periods, values }, with the columns that ` +
        `init() was given and the ${periods} periods that were asked for.`,
    );
  }
  for (let i = 0; i < size; i++) {
    const value = values[i];
    if (value >= 0 && value < Infinity) continue;
    throw new InputError(
      `${source} gave a path with ${value} for "${columns[i % columns.length]}". ` +
        'Demand must be a finite number, and at least zero.',
    );
  }
  return paths;
}
