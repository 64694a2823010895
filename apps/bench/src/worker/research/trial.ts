// One backtest under the page's stresses. With both sliders at zero it is the command's own.
import { buildPolicy, defaultHistory, type PolicySettings } from '@recourse/backtest';
import { corrupt, misforecast } from '@recourse/bench';
import { seasonalForecast } from '@recourse/forecast';
import { play, type Forecaster, type Problem, type Row } from '@recourse/two-stage-model';
import type { Played } from '../../messages/orders.js';
import type { Choice } from '../../messages/research.js';
import { playTable } from '../play.js';
import type { Study } from './study.js';

interface TrialOptions extends Choice {
  readonly problem: Problem;
  readonly history: number;
  /** Whether to work out the bound and the baselines. Default true. */
  readonly compare?: boolean;
  /** What the progress bar says, and which of how many trials this is. */
  readonly step: readonly [task: string, index: number, count: number];
}

export interface Trial extends Played {
  /** The rows after the history, as the adversary left them. */
  readonly periods: readonly Row[];
}

export function historyOf({ request: { source }, rows }: Study, policy: Choice['policy']): number {
  if (source.kind === 'paper') return 0;
  return source.flags.history ?? defaultHistory(rows.length, { policy });
}

export function trial(study: Study, options: TrialOptions): Trial {
  const { title, notify } = study;
  const { problem, history, compare, step } = options;
  const [task, index, count] = step;
  const tell = (done?: number, comparison?: string) =>
    notify({
      type: 'progress',
      task: comparison ?? task,
      done: done === undefined ? done : (index + done) / count,
    });
  const settings = settingsOf(study, options);
  tell(0);
  const periods = corrupted(study, options, settings);
  const rows = study.rows.slice(0, history).concat(periods);
  const played = playTable(problem, rows, { ...settings, title, history, compare }, tell);
  return { ...played, periods };
}

function settingsOf(study: Study, { policy, prices }: Choice): PolicySettings {
  const {
    truth,
    request: { bias },
  } = study;
  const settings = { ...study.settings, policy, prices };
  if (policy === 'dal') return settings;
  if (truth) return { ...settings, predictions: bias ? misforecast(truth, { bias }) : truth };
  const { holidays } = settings;
  return bias
    ? { ...settings, forecaster: biased(seasonalForecast({ holidays }), bias) }
    : settings;
}

const biased = (forecaster: Forecaster, bias: number): Forecaster => ({
  ...forecaster,
  predict(...given) {
    const set = forecaster.predict(...given);
    return (
      set && { ...set, outcomes: set.outcomes.map((row) => row.map((value) => value * (1 + bias))) }
    );
  },
  paths(...given) {
    const paths = forecaster.paths?.(...given);
    return paths && { ...paths, values: paths.values.map((value) => value * (1 + bias)) };
  },
});

/** An adversary that watches the commitments is played out once, so that the baselines meet the same rows. */
function corrupted(
  { rows, request: { corruption, adversary, seed } }: Study,
  { problem, history }: TrialOptions,
  settings: PolicySettings,
): readonly Row[] {
  const periods = rows.slice(history);
  const count = Math.round(corruption * periods.length);
  if (count === 0) return periods;
  const sources = corrupt(periods, { adversary, count, seed });
  if (sources.every((source) => typeof source !== 'function')) return sources;
  const policy = buildPolicy(problem, periods.length, settings);
  try {
    for (const row of rows.slice(0, history)) policy.vectors.learn(row);
    return Array.from(play(policy, sources), ({ outcome }, t) => ({
      ...periods[t],
      values: outcome,
    }));
  } finally {
    policy.dispose();
  }
}
