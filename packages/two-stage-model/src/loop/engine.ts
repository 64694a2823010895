import { random, type Vector } from '@recourse/core-learners';
import { simplex, type LpRow, type LpSolver } from '@recourse/lp-adapters';
import { InfeasibleError, ModelError, OrderError } from '../problem/errors.js';
import { holds, limitRows } from '../problem/first-stage.js';
import type { Evaluation, Problem, Row, Stages } from '../problem/problem.js';
import { nearestAllowed } from '../problem/projection.js';
import { checkCommitment, checkDate, checkSettings, rowChecker } from './checks.js';
import { defaultScales } from './default-scales.js';
import { Ledger, type LedgerState } from './ledger.js';
import { meanSize } from './mean-size.js';
import { Pricing, type PricingState } from './pricing.js';
import { modelDigest, seal, unseal } from './snapshot.js';
import type { Strategy, StrategyContext } from './strategy.js';
import type { PeriodRecord, PolicyOptions, Snapshot, Summary } from './types.js';

/** A period between `commit` and `respond`. */
interface Pending {
  readonly date?: string;
  readonly commitment: Vector;
  readonly prices: Vector;
  /** A hard limit cut the commitment. */
  readonly limited: boolean;
  /** The hard limits allowed no commitment at all. */
  readonly fallback: boolean;
}

interface State {
  readonly ledger: LedgerState;
  readonly pricing: PricingState;
  readonly pending?: Pending;
  readonly stages?: unknown;
  readonly strategy?: unknown;
}

/** The steps of a period, which every policy shares. Whatever can fail comes before any change. */
export class Engine {
  readonly horizon: number;
  pending?: Pending;
  private readonly seed: number;
  private readonly solver: LpSolver;
  private readonly stages: Stages;
  private readonly pricing: Pricing;
  private readonly strategy: Strategy;
  private readonly checkRow: (row: Row) => void;
  private ledger: Ledger;

  constructor(
    private readonly problem: Problem,
    { horizon, seed = 1, solver = simplex(), prices = 'debt' }: PolicyOptions,
    createStrategy: (context: StrategyContext) => Strategy,
  ) {
    checkSettings(horizon, seed);
    [this.horizon, this.seed, this.solver] = [horizon, seed, solver];
    const origin = problem.firstStage.variables.map(() => 0);
    if (!this.allowed(origin)) {
      throw new ModelError(
        ['firstStage'],
        'no commitment meets all of its bounds and constraints.',
      );
    }
    this.checkRow = rowChecker(problem);
    this.ledger = new Ledger(problem, horizon, solver);
    const stages = (this.stages = problem.open({ horizon, solver }));
    try {
      const scales = stages.scales?.bind(stages) ?? defaultScales(problem, stages);
      this.pricing = new Pricing(prices, problem.constraints, scales, { horizon, seed });
      this.strategy = createStrategy({
        problem,
        horizon,
        solver,
        stages,
        scales,
        priceRule: this.pricing.rule,
        random: (...labels) => random(seed, ...labels),
        anchor: (plan, groups, evidence) => {
          const { outcomes, size } = meanSize(problem, stages, plan, groups);
          this.pricing.anchor(plan.prices, outcomes, size, evidence);
        },
      });
    } catch (error) {
      stages.dispose?.();
      throw error;
    }
  }

  get periods(): number {
    return this.ledger.state.periods;
  }

  learn(row: Row): void {
    if (this.periods > 0 || this.pending) {
      throw new OrderError('History must be learnt before the first commit().');
    }
    this.checkRow(row);
    this.strategy.learn?.({ ...row, values: [...row.values] });
  }

  commit(date?: string): Vector {
    const period = this.periods + 1;
    if (this.pending) {
      throw new OrderError(`Period ${period} is already committed. Call respond() next.`);
    }
    if (period > this.horizon) {
      throw new OrderError(
        `All ${this.horizon} periods are done. carryOver() starts a new horizon.`,
      );
    }
    checkDate(date);
    this.strategy.prepare?.(period, date);
    const prices = this.pricing.prices(period);
    const remaining = this.ledger.remainingToCommit();
    const wish = this.strategy.commit({ period, date, prices, remaining });
    const limits = limitRows(this.problem, remaining);
    const allowed = this.allowed(wish, limits);
    const commitment = allowed ?? wish.map(() => 0);
    const limited = !limits.every((row) => holds(row, wish));
    this.pending = { date, commitment, prices, limited, fallback: !allowed };
    return [...commitment];
  }

  respond(given: Row, actual?: Vector): PeriodRecord {
    const { pending, pricing } = this;
    const period = this.periods + 1;
    if (!pending) throw new OrderError(`Period ${period} has no commitment. Call commit() first.`);
    this.checkRow(given);
    if (actual) checkCommitment(this.problem, actual);
    const row = { values: [...given.values], date: given.date ?? pending.date };
    const commitment = [...(actual ?? pending.commitment)];
    const prices = pricing.informed ? pending.prices : pricing.prices(period, row.values);
    const evaluation = this.evaluate(pending, commitment, row.values, prices);

    const overruled = commitment.some((x, k) => x !== pending.commitment[k]);
    const record: PeriodRecord = {
      period,
      date: row.date,
      commitment,
      outcome: given.values,
      response: evaluation.response,
      objective: (this.problem.sense === 'maximize' ? -evaluation.cost : evaluation.cost) + 0,
      prices,
      use: evaluation.use,
      bound: evaluation.bound,
      fallback: (pending.fallback && !overruled) || evaluation.fallback === true,
    };
    this.ledger.enter(record);
    pricing.update(row.values, evaluation, this.strategy.planned?.(period));
    const stakes = pricing.stakes(prices, this.ledger.state.accounts);
    this.strategy.update?.({ period, row, prices, commitment, overruled, evaluation, stakes });
    this.pending = undefined;
    return record;
  }

  summary(): Summary {
    return { policy: this.strategy.name, seed: this.seed, ...this.ledger.summary() };
  }

  snapshot(): Snapshot {
    const state: State = {
      ledger: this.ledger.state,
      pricing: this.pricing.state,
      pending: this.pending,
      stages: this.stages.save?.(),
      strategy: this.strategy.save?.(),
    };
    return seal(modelDigest(this.problem), this.settings(), state);
  }

  restore(snapshot: unknown): void {
    const state = this.load(snapshot, this.settings());
    this.ledger.state = state.ledger;
    this.pricing.state = state.pricing;
    this.pending = state.pending;
  }

  carryOver(snapshot: unknown): void {
    const state = this.load(snapshot, this.learners());
    this.ledger = new Ledger(this.problem, this.horizon, this.solver);
    this.pricing.carryOver(state.pricing);
    this.strategy.renew?.();
    this.pending = undefined;
  }

  dispose(): void {
    this.strategy.dispose?.();
    this.stages.dispose?.();
  }

  private allowed(wish: Vector, limits: readonly LpRow[] = []): Vector | undefined {
    const { variables, rows = [] } = this.problem.firstStage;
    return nearestAllowed({ variables, rows: [...rows, ...limits] }, wish, this.solver);
  }

  private evaluate(
    pending: Pending,
    commitment: Vector,
    outcome: Vector,
    prices: Vector,
  ): Evaluation {
    const { stages } = this;
    const result = stages.respond(commitment, outcome, prices, this.ledger.remaining());
    if (!('infeasible' in result)) return result;
    if ((pending.limited || pending.fallback) && stages.idle)
      return stages.idle(commitment, outcome);
    throw new InfeasibleError(this.periods + 1, stages.conflict?.(commitment, outcome) ?? []);
  }

  private load(snapshot: unknown, settings: Snapshot['settings']): State {
    const state = unseal(snapshot, modelDigest(this.problem), settings) as State;
    this.stages.restore?.(state.stages);
    this.strategy.restore?.(state.strategy);
    return state;
  }

  /** The settings that give a saved state its meaning. */
  private learners(): Snapshot['settings'] {
    const { strategy, pricing, solver } = this;
    return {
      policy: strategy.name,
      prices: pricing.rule.name,
      solver: solver.name,
      ...strategy.settings,
    };
  }

  private settings(): Snapshot['settings'] {
    return { ...this.learners(), horizon: this.horizon, seed: this.seed };
  }
}
