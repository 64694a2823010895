import { dal, type LearnerChoice } from '@recourse/dal';
import { seasonalForecast } from '@recourse/forecast';
import { ial } from '@recourse/ial';
import { InputError } from '@recourse/two-stage-model';
import type {
  Forecaster,
  Policy,
  PolicyOptions,
  Problem,
  Schedule,
} from '@recourse/two-stage-model';

/** A policy, as the command and the web page describe one. */
export interface PolicySettings extends Omit<PolicyOptions, 'horizon'> {
  /** Default `ial`. */
  readonly policy?: 'ial' | 'dal';
  /** For IAL, in place of the built-in forecast. */
  readonly predictions?: Schedule;
  /** For IAL, in place of the built-in forecast. */
  readonly forecaster?: Forecaster;
  /** For DAL. */
  readonly learner?: LearnerChoice;
}

export function buildPolicy(
  problem: Problem,
  horizon: number,
  settings: PolicySettings = {},
): Policy {
  const { policy = 'ial', predictions, forecaster, learner, seed, solver, prices } = settings;
  const shared = { horizon, seed, solver, prices };
  if (policy === 'dal') {
    if (predictions || forecaster) throw new InputError('DAL takes no forecast. Use IAL with it.');
    return dal(problem, { ...shared, learner });
  }
  if (policy !== 'ial')
    throw new InputError(`There is no policy "${String(policy)}". Use ial or dal.`);
  if (learner)
    throw new InputError('IAL solves for its commitment, and takes no learner. Use DAL.');
  if (predictions) return ial(problem, { ...shared, predictions, forecaster });
  return ial(problem, { ...shared, forecaster: forecaster ?? seasonalForecast() });
}

/** How many of a table's first rows are only learnt from, unless the user says. */
export const defaultHistory = (
  rows: number,
  {
    policy = 'ial',
    predictions,
  }: { readonly policy?: string; readonly predictions?: unknown } = {},
): number => (policy === 'ial' && !predictions ? Math.min(56, Math.floor(rows / 5)) : 0);
