import type { Vector } from '@recourse/core-learners';
import { IntegersUnsupportedError, LpError } from '@recourse/lp-adapters';
import { InputError, OrderError, SnapshotError, SolverError } from '../problem/errors.js';
import type { Preview, Problem, Row, Stock, StockCount } from '../problem/problem.js';
import { assemble } from './assemble.js';
import { checkCommitment, checkedPreview, rowChecker } from './checks.js';
import type { LedgerState } from './ledger.js';
import type { Parts, Pending } from './parts.js';
import { closePeriod, forecast, openPeriod, price, propose, type Foreseen } from './period.js';
import type { PricingState } from './pricing.js';
import type { SalesOnly } from './sales-only.js';
import type { Quote, SharedPrices, Steps } from './shared.js';
import { digest, modelDigest, seal, unseal } from './snapshot.js';
import type { Pace } from './stockroom.js';
import type { Explain, Strategy, StrategyContext } from './strategy.js';
import type { PeriodRecord, PolicyOptions, Snapshot, Summary } from './types.js';

export interface State {
  readonly ledger: LedgerState;
  readonly pricing: PricingState;
  readonly pending?: Pending;
  readonly stages?: unknown;
  readonly strategy?: unknown;
  readonly stock?: Stock;
  readonly pace?: Pace;
  readonly shipping?: unknown;
  readonly sales?: SalesOnly['state'];
}

/** Keeps a policy's calls in order, and makes each happen whole or not at all. */
export class Engine implements Steps {
  readonly horizon: number;
  pending?: Pending;
  private readonly seed: number;
  private readonly parts: Parts;
  private readonly checkedRow: (row: Row) => Row;
  private inputs?: string;
  /** For an item of a range: the period that has been forecast and not yet committed, and its prices. */
  private foreseen?: Foreseen;
  private shared?: SharedPrices;

  constructor(
    problem: Problem,
    options: PolicyOptions,
    createStrategy: (context: StrategyContext) => Strategy,
  ) {
    try {
      this.parts = assemble(problem, options, createStrategy);
    } catch (error) {
      throw asOurs(error);
    }
    [this.horizon, this.seed] = [options.horizon, options.seed ?? 1];
    this.checkedRow = rowChecker(problem);
  }

  get periods(): number {
    return this.parts.ledger.state.periods;
  }

  get stock(): Stock | undefined {
    const { stockroom } = this.parts;
    return stockroom && (JSON.parse(JSON.stringify(stockroom.state)) as Stock);
  }

  setStock(count: StockCount): void {
    const { stockroom } = this.parts;
    if (!stockroom) {
      throw new InputError('This model keeps no stock. Give a source a shelfLife or a leadTime.');
    }
    stockroom.state = stockroom.dynamics.counted(stockroom.state, count);
  }

  learn(given: Row): void {
    if (this.periods > 0 || this.pending) {
      throw new OrderError('History must be learnt before the first commit().');
    }
    const row = this.checkedRow(given);
    this.atomically(() => {
      this.parts.stockroom?.see(row.date);
      this.parts.sales?.learn(row);
      this.parts.strategy.learn?.(row);
    });
  }

  forecast(ahead: readonly Preview[]): void {
    const checked = this.coming(ahead[0], ahead.slice(1));
    this.foreseen = this.atomically(() => forecast(this.parts, checked));
  }

  propose(shared: SharedPrices): Quote {
    const { parts, foreseen } = this;
    if (!foreseen) throw new OrderError('No period has been forecast. Call forecast() first.');
    const quotes: Quote[] = [];
    propose(parts, foreseen, price(parts, foreseen), {
      shared,
      quote: (quote) => quotes.push(quote),
    });
    return quotes[0];
  }

  settle(shared: SharedPrices): void {
    this.shared = shared;
  }

  commit(given: Preview, later: readonly Preview[] = [], explain?: Explain): Vector {
    const { parts, foreseen, shared } = this;
    const ahead = this.coming(given, later);
    this.pending = this.atomically(() =>
      openPeriod(parts, foreseen ?? forecast(parts, ahead), { explain, shared }),
    );
    this.foreseen = undefined;
    return [...this.pending.commitment];
  }

  /** The next period and those that its order has to cover, once it has proved to be their turn. */
  private coming(given: Preview, later: readonly Preview[]): Preview[] {
    if (this.pending) {
      throw new OrderError(`Period ${this.periods + 1} is already committed. Call respond() next.`);
    }
    if (this.periods >= this.horizon) {
      throw new OrderError(
        `All ${this.horizon} periods are done. carryOver() starts a new horizon.`,
      );
    }
    const { problem } = this.parts;
    // The strategy is shown no more periods than an order has to cover.
    const ahead = [checkedPreview(problem, given)];
    const covered = Math.min(later.length, (problem.dynamics?.reach ?? 1) - 1);
    for (let s = 0; s < covered; s++) ahead.push(checkedPreview(problem, later[s]));
    return ahead;
  }

  respond(given: Row, actual?: Vector): PeriodRecord {
    const { pending, parts } = this;
    if (!pending) {
      throw new OrderError(`Period ${this.periods + 1} has no commitment. Call commit() first.`);
    }
    const { values, date = pending.date, known = pending.known, soldOut } = given;
    const row = this.checkedRow({ values, date, known, soldOut });
    if (actual) checkCommitment(parts.problem, actual);
    const commitment = [...(actual ?? pending.commitment)];
    const record = this.atomically(() => closePeriod(parts, pending, row, commitment));
    this.pending = undefined;
    return record;
  }

  summary(): Summary {
    const { strategy, ledger, pricing, sales } = this.parts;
    const totals = ledger.summary();
    return {
      policy: strategy.name,
      seed: this.seed,
      ...totals,
      constraints: pricing.marked(totals.constraints),
      ...(sales && { estimated: true }),
    };
  }

  snapshot(): Snapshot {
    return seal(modelDigest(this.parts.problem), this.settings(), this.save());
  }

  restore(snapshot: unknown): void {
    const state = this.open(snapshot, this.settings());
    this.atomically(() => this.load(state));
  }

  carryOver(snapshot: unknown): void {
    const state = this.open(snapshot, this.learners());
    const { ledger, pricing, strategy } = this.parts;
    this.atomically(() => {
      this.load({ ...state, ledger: ledger.empty(), pending: undefined });
      pricing.renew();
      strategy.renew?.();
    });
  }

  dispose(): void {
    this.parts.strategy.dispose?.();
    this.parts.stages.dispose?.();
    this.parts.stockroom?.shipping.dispose?.();
  }

  /**
   * Puts every part back as it was if `step` throws. That is cheap, because a part replaces its
   * state and never changes it in place. The ledger does, and so must be the last to change.
   */
  private atomically<T>(step: () => T): T {
    const before = this.save();
    try {
      return step();
    } catch (error) {
      this.load(before);
      throw asOurs(error);
    }
  }

  private save(): State {
    const { ledger, pricing, stages, strategy, stockroom, sales } = this.parts;
    return {
      ledger: ledger.state,
      pricing: pricing.state,
      pending: this.pending,
      stages: stages.save?.(),
      strategy: strategy.save?.(),
      stock: stockroom?.state,
      pace: stockroom?.pace,
      shipping: stockroom?.shipping.save?.(),
      sales: sales?.state,
    };
  }

  private load(state: State): void {
    const { ledger, pricing, stages, strategy, stockroom, sales } = this.parts;
    this.foreseen = undefined;
    stages.restore?.(state.stages);
    strategy.restore?.(state.strategy);
    stockroom?.shipping.restore?.(state.shipping);
    if (stockroom && state.stock) [stockroom.state, stockroom.pace] = [state.stock, state.pace];
    if (sales && state.sales) sales.state = state.sales;
    [ledger.state, pricing.state, this.pending] = [state.ledger, state.pricing, state.pending];
  }

  /** The state in a snapshot, in today's form. */
  private open(snapshot: unknown, settings: Snapshot['settings']): State {
    const { problem, pricing } = this.parts;
    const state = unseal(snapshot, modelDigest(problem), settings) as State;
    if (Boolean(state.sales) !== Boolean(this.parts.sales)) {
      const [there, here] = state.sales ? ['with', 'without'] : ['without', 'with'];
      throw new SnapshotError(
        `This snapshot was taken ${there} salesOnly, but this policy is ${here} it.`,
      );
    }
    return { ...state, pricing: pricing.upgrade(state.pricing) };
  }

  /** The settings that give a saved state its meaning, in any horizon. */
  private learners(): Snapshot['settings'] {
    const { strategy, pricing, solver } = this.parts;
    return {
      policy: strategy.name,
      prices: pricing.rule.name,
      solver: solver.name,
      ...strategy.settings,
    };
  }

  private settings(): Snapshot['settings'] {
    const { strategy } = this.parts;
    if (strategy.inputs) this.inputs ??= digest(strategy.inputs());
    const { horizon, seed, inputs } = this;
    return { ...this.learners(), horizon, seed, ...(inputs && { inputs }) };
  }
}

/** Callers catch `RecourseError`, which the solvers' package cannot know of. */
function asOurs(error: unknown): unknown {
  if (!(error instanceof LpError)) return error;
  const Kind = error instanceof IntegersUnsupportedError ? InputError : SolverError;
  return new Kind(error.message, { cause: error });
}
