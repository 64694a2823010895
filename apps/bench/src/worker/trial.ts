// One backtest under the page's stresses. With both sliders at zero it is the command's own.
import { backtest, buildPolicy, defaultHistory } from '@recourse/backtest';
import { corrupt, misforecast } from '@recourse/bench';
import type { Backtest, BacktestOptions, PolicySettings } from '@recourse/backtest';
import { seasonalForecast } from '@recourse/forecast';
import { createTrace, type Trace } from '@recourse/report';
import { play, type Forecaster, type Problem, type Row } from '@recourse/two-stage-model';
import type { Choice } from '../messages.js';
import type { Study } from './study.js';

interface TrialOptions extends Choice, Pick<BacktestOptions, 'compare' | 'onPeriod'> {
  readonly problem: Problem;
  readonly history: number;
  /** What the progress bar says, and which of how many trials this is. */
  readonly step: readonly [task: string, index: number, count: number];
}

export interface Trial {
  readonly result: Backtest;
  readonly trace: Pick<Trace, 'data'>;
  /** The rows after the history, as the adversary left them. */
  readonly periods: readonly Row[];
}

export function historyOf({ request: { source }, rows }: Study, policy: Choice['policy']): number {
  return source.kind === 'paper' ? 0 : (source.history ?? defaultHistory(rows.length, { policy }));
}

export function trial(study: Study, options: TrialOptions): Trial {
  const { problem, history, compare, onPeriod, step } = options;
  const [task, index, count] = step;
  const settings = settingsOf(study, options);
  study.notify({ type: 'progress', task, done: index / count });
  const periods = corrupted(study, options, settings);
  const trace = createTrace(problem, periods.length);
  const every = Math.ceil(periods.length / 100);
  const result = backtest(problem, study.rows.slice(0, history).concat(periods), {
    ...settings,
    history,
    compare,
    onPeriod(record) {
      trace.onPeriod(record);
      onPeriod?.(record);
      if (record.period % every > 0) return;
      study.notify({
        type: 'progress',
        task,
        done: (index + record.period / periods.length) / count,
      });
    },
    onBaselinePeriod: trace.onBaselinePeriod,
    onComparison: (name) => study.notify({ type: 'progress', task: `Comparing with ${name}` }),
  });
  return { result, trace: { data: trace.data }, periods };
}

function settingsOf({ request, truth, solver }: Study, { policy, prices }: Choice): PolicySettings {
  const { seed, bias } = request;
  const settings = { policy, prices, seed, solver };
  if (policy === 'dal') return settings;
  if (truth) return { ...settings, predictions: bias ? misforecast(truth, { bias }) : truth };
  return bias ? { ...settings, forecaster: biased(seasonalForecast(), bias) } : settings;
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
