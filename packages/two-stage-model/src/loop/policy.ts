import type { Vector } from '@recourse/core-learners';
import { InputError } from '../problem/errors.js';
import { byName } from '../problem/names.js';
import type { Named, Preview, Problem, Row } from '../problem/problem.js';
import { flagsOf, inOrder } from './checks.js';
import { Engine } from './engine.js';
import type { Steps } from './shared.js';
import type { Strategy, StrategyContext } from './strategy.js';
import type { Circumstances, PeriodRecord, Policy, PolicyOptions } from './types.js';
import { warner, warnOfStrays } from './warnings.js';

/**
 * A policy from a way of choosing commitments. It brings the prices, the response, the ledger, the
 * hard limits, the checks and the snapshots, so IAL, DAL and any rival differ in nothing else.
 */
export function createPolicy<
  Column extends string,
  CommitmentKey extends string,
  Response extends object,
>(
  problem: Problem<Column, CommitmentKey, Response>,
  options: PolicyOptions,
  strategy: (context: StrategyContext) => Strategy,
): Policy<Column, CommitmentKey, Response> {
  const engine = new Engine(problem, options, strategy);
  const variables = problem.firstStage.variables.map(({ name }) => name);
  const keys = problem.commitmentKeys ?? variables;
  const warn = warner(options.onWarning);
  const rowOf = (outcome: Named, { date, known, soldOut }: Circumstances<string>): Row => ({
    values: inOrder(problem.columns, outcome, 'outcome'),
    date,
    known,
    soldOut: soldOut && flagsOf(problem.columns, soldOut),
  });
  const named = (commitment: Vector): Named<CommitmentKey> => byName(keys, commitment);
  const policy: Policy<Column, CommitmentKey, Response> = {
    problem,
    horizon: engine.horizon,
    get periods() {
      return engine.periods;
    },
    get pending() {
      return engine.pending && [...engine.pending.commitment];
    },
    get stock() {
      return engine.stock;
    },
    setStock: (count) => engine.setStock(count),
    learn(outcome, options = {}) {
      warnOfStrays('learn()', options, ['date', 'known', 'soldOut'], warn);
      engine.learn(rowOf(outcome, options));
    },
    commit(options = {}) {
      warnOfStrays('commit()', options, ['date', 'known', 'later'], warn);
      return named(engine.commit(options, options.later));
    },
    respond(outcome, options = {}) {
      warnOfStrays('respond()', options, ['date', 'known', 'soldOut', 'commitment'], warn);
      const actual = options.commitment && inOrder(keys, options.commitment, 'commitment');
      const record = engine.respond(rowOf(outcome, options), actual);
      return { ...record, ...problem.nameResponse?.(record.response) } as PeriodRecord & Response;
    },
    vectors: {
      learn: (row) => engine.learn(row),
      commit: (date, known, later, explain) => engine.commit({ date, known }, later, explain),
      respond: (row, commitment) => engine.respond(row, commitment),
    },
    summary: () => engine.summary(),
    snapshot: () => engine.snapshot(),
    restore: (snapshot) => engine.restore(snapshot),
    carryOver: (snapshot) => engine.carryOver(snapshot),
    dispose: () => engine.dispose(),
  };
  engines.set(policy, engine);
  return policy;
}

const engines = new WeakMap<object, Steps>();

/** The steps of a policy that `createPolicy` made, to be called one at a time. */
export function stepsOf(policy: Policy): Steps {
  const steps = engines.get(policy);
  if (!steps) throw new InputError('Only a policy from createPolicy can be taken step by step.');
  return steps;
}

/** An outcome that may depend on what was committed: how an adversary plays. */
export type RowSource = Row | ((commitment: Vector) => Row);

/**
 * The period loop. The policy is told a row's date and known values, commits, and only then sees
 * the row. Records are yielded one at a time, so a run of any length takes constant memory. Where
 * `rows` is an array, an order is also told the dates and known values of the periods it must cover.
 */
export function* play(policy: Policy, rows: Iterable<RowSource>): Generator<PeriodRecord, void> {
  const reach = policy.problem.dynamics?.reach ?? 1;
  const table: readonly RowSource[] = Array.isArray(rows) ? rows : [];
  let t = 0;
  for (const row of rows) {
    const { date, known } = previewOf(row);
    const later = table.slice(t + 1, t + reach).map(previewOf);
    const commitment = policy.vectors.commit(date, known, later);
    yield policy.vectors.respond(typeof row === 'function' ? row(commitment) : row);
    t++;
  }
}

const previewOf = (row: RowSource): Preview =>
  typeof row === 'function' ? {} : { date: row.date, known: row.known };
