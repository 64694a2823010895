import { dal, type LearnerChoice } from '@recourse/dal';
import {
  pooledForecast,
  seasonalForecast,
  type Holidays,
  type SharedPast,
} from '@recourse/forecast';
import { ial } from '@recourse/ial';
import { checkOptions, InputError } from '@recourse/two-stage-model';
import type {
  Forecaster,
  Policy,
  PolicyOptions,
  Problem,
  Schedule,
} from '@recourse/two-stage-model';
import { policySettings, type PlainSettings } from './settings.js';

/** A policy, as the command and the web page describe one. */
export interface PolicySettings
  extends
    Omit<PolicyOptions, 'horizon'>,
    Omit<PlainSettings, keyof PolicyOptions | 'learner' | 'holidays'> {
  /** For IAL, in place of the built-in forecast. */
  readonly predictions?: Schedule;
  /** For IAL, in place of the built-in forecast. */
  readonly forecaster?: Forecaster;
  /** For the built-in forecast: what the item shares with its catalogue, from `sharedPast`. */
  readonly shared?: SharedPast;
  /** For the built-in forecast: from `holidaysOf`, or a function of your own. */
  readonly holidays?: Holidays;
  /** For DAL. */
  readonly learner?: LearnerChoice;
}

export const SETTING_NAMES = [
  ...Object.keys(policySettings),
  'predictions',
  'forecaster',
  'shared',
];

export function buildPolicy(
  problem: Problem,
  horizon: number,
  settings: PolicySettings = {},
): Policy {
  checkOptions('buildPolicy()', settings, SETTING_NAMES);
  return policyOf(problem, horizon, settings);
}

/** `buildPolicy`, for a caller that has checked its own options. */
export function policyOf(problem: Problem, horizon: number, settings: PolicySettings): Policy {
  const { policy = 'ial', predictions, forecaster, learner, widen } = settings;
  const { seed, solver, prices, salesOnly, onWarning, onProgress } = settings;
  const common = { horizon, seed, solver, prices, salesOnly, onWarning, onProgress };
  if (policy === 'dal') {
    if (predictions || forecaster) throw new InputError('DAL takes no forecast. Use IAL with it.');
    return dal(problem, { ...common, learner });
  }
  if (policy !== 'ial')
    throw new InputError(`There is no policy "${String(policy)}". Use ial or dal.`);
  if (learner)
    throw new InputError('IAL solves for its commitment, and takes no learner. Use DAL.');
  if (predictions) return ial(problem, { ...common, predictions, forecaster, widen });
  return ial(problem, { ...common, forecaster: forecasterOf(settings) });
}

/** The user's own forecaster or the built-in one, on top of what the item shares with others. */
export function forecasterOf({ forecaster, season, holidays, shared }: PolicySettings): Forecaster {
  if (typeof holidays === 'string')
    throw new InputError('Load the holidays first: write holidays: await holidaysOf(region).');
  const own = forecaster ?? seasonalForecast({ season, holidays });
  return shared ? pooledForecast(own, shared, holidays) : own;
}

/** Eight weeks of days show a weekly pattern well, and a short table keeps most rows to decide. */
const HISTORY = { most: 56, oneIn: 5 };

/** How many of a table's first rows are only learnt from, unless the user says. */
export const defaultHistory = (
  rows: number,
  {
    policy = 'ial',
    predictions,
  }: { readonly policy?: string; readonly predictions?: unknown } = {},
): number =>
  policy === 'ial' && !predictions ? Math.min(HISTORY.most, Math.floor(rows / HISTORY.oneIn)) : 0;
