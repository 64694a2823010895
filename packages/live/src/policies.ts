// Builds an item's policy from its documents.
import { buildPolicy, holidaysOf, settingsIn } from '@recourse/backtest';
import type { PlainSettings, PolicySettings } from '@recourse/backtest';
import { problemOf, type Model } from '@recourse/formats';
import { solverNamed } from '@recourse/lp-adapters';
import { InputError } from '@recourse/two-stage-model';
import type { LinearProblem, Policy, ScenarioSet } from '@recourse/two-stage-model';
import type { Horizon, Predictions, State } from './documents.js';
import type { Tables } from './tables.js';

/** What a policy needs that is not in the file, or not among its item's documents. */
export type Tools = Pick<PolicySettings, 'solver' | 'holidays' | 'shared'>;

/** One item, for one transaction, so that nothing in memory can fall out of step with the file. */
export interface Context {
  readonly tables: Tables;
  readonly tools: Tools;
  /** The problem that a state or a record belongs to. */
  readonly problemAt: (document: Pick<State, 'settings'>) => LinearProblem;
}

export async function toolsOf(settings: PlainSettings): Promise<Tools> {
  const { solver, holidays } = settingsIn(settings);
  return { solver: await solverNamed(solver), holidays: await holidaysOf(holidays) };
}

export function contextOf(tables: Tables, tools: Tools): Context {
  const problems: LinearProblem[] = [];
  return {
    tables,
    tools,
    problemAt: ({ settings = 1 }) =>
      (problems[settings] ??= problemOf(alone(tables.get('settings', settings).model))),
  };
}

function alone(model: Model): Model {
  if (model.kind !== 'network' || !model.catalogue) return model;
  throw new InputError(
    'A live store cannot keep the account of a catalogue key. Use plan for the range, or give each item a fillRate.',
  );
}

export const lengthOf = ({ first, last }: Horizon): number => last - first + 1;

/** Keeps a prediction that many periods share only once. */
export function packed(predictions: readonly ScenarioSet[], length: number): Predictions {
  if (predictions.length !== length) {
    throw new InputError(
      `There are ${predictions.length} predictions for ${length} periods. Give one for each.`,
    );
  }
  const places = new Map([...new Set(predictions)].map((set, place) => [set, place]));
  return { sets: [...places.keys()], periods: predictions.map((set) => places.get(set) ?? 0) };
}

/** A policy that knows nothing yet, for a state's model and horizon. The caller disposes of it. */
export function newPolicy(context: Context, state: Pick<State, 'settings' | 'horizon'>): Policy {
  const { tables, tools } = context;
  const { solver, holidays, shared } = tools;
  const horizon = tables.get('horizons', state.horizon);
  const predictions = horizon.predicted ? tables.get('predictions', state.horizon) : undefined;
  return buildPolicy(context.problemAt(state), lengthOf(horizon), {
    ...settingsIn(tables.get('settings', state.settings)),
    solver,
    holidays,
    shared,
    predictions: predictions && ((period) => predictions.sets[predictions.periods[period - 1]]),
  });
}
