// A change of model within a horizon: a new policy goes on from where the old one stood.
import { priceRules, type PriceChange, type PriceRule } from '@recourse/core-learners';
import type { LongTermConstraint, Problem } from '../problem/problem.js';
import type { State } from './engine.js';
import type { LedgerState } from './ledger.js';
import type { PricingState } from './pricing.js';
import { digest, seal } from './snapshot.js';
import type { Policy } from './types.js';

type Account = LedgerState['accounts'][number];

/** What the periods so far have added to a constraint that the old model did not have. */
type Arrears = (constraint: number) => Pick<Account, 'use' | 'bound' | 'whole'>;

/**
 * Gives `heir` the progress, the spent budgets and the prices of `old`, by each constraint's name.
 * The heir must have the same horizon and settings. It should have learnt the same rows, and have
 * made its first commitment, so that it has an estimate of its own prices. That commitment is
 * dropped. The heir keeps its own stock, and its own forecast.
 */
export function takeOver(heir: Policy, old: Policy, arrears: Arrears): void {
  const snapshot = heir.snapshot();
  const [fresh, past] = [snapshot.state, old.snapshot().state] as State[];
  const steps = heir.problem.constraints.map((constraint, i) => {
    const from = old.problem.constraints.findIndex((each) => isSameKind(each, constraint));
    if (from < 0) {
      const account = { ...fresh.ledger.accounts[i], ...arrears(i) };
      return { account, change: { retargeted: true, owed: excessIn(constraint, account) } };
    }
    const kept = past.ledger.accounts[from];
    const retargeted = old.problem.constraints[from].target !== constraint.target;
    const elapsed = past.ledger.periods / heir.horizon;
    const account = retargeted ? restated(constraint, kept, elapsed) : kept;
    const owed = excessIn(constraint, account) - excessIn(constraint, kept);
    return { account, change: { from, retargeted, owed } };
  });
  const changes = steps.map(({ change }) => change);
  const [before, after] = [old.problem, heir.problem];
  const hasSameColumns = digest(before.columns) === digest(after.columns);
  // DAL's learner cannot be taught again from rows alone, and holds nothing that costs are part of.
  const keepsLearner = snapshot.settings.policy === 'dal' && shapeOf(before) === shapeOf(after);
  const state: State = {
    ...fresh,
    pending: undefined,
    ledger: { ...past.ledger, accounts: steps.map(({ account }) => account) },
    pricing: pricingOf(String(snapshot.settings.prices), past.pricing, fresh.pricing, changes),
    strategy: keepsLearner && !after.dynamics ? past.strategy : fresh.strategy,
    sales: hasSameColumns ? past.sales : fresh.sales,
    stock: fresh.stock && { ...fresh.stock, elapsed: past.stock?.elapsed ?? past.ledger.periods },
  };
  heir.restore(seal(snapshot.model, snapshot.settings, state));
}

const isSameKind = (a: LongTermConstraint, b: LongTermConstraint): boolean =>
  a.name === b.name && a.direction === b.direction && a.form === b.form;

const shapeOf = ({ columns, firstStage, dynamics }: Problem): string =>
  digest([columns, firstStage, Boolean(dynamics)]);

const excessIn = ({ direction }: LongTermConstraint, { use, bound }: Account): number =>
  direction === 'atMost' ? use - bound : bound - use;

/** A new target holds for the whole horizon, and so for the share of it that has `elapsed`. */
function restated({ form, target }: LongTermConstraint, account: Account, elapsed: number) {
  if (target === undefined) return account;
  return { ...account, bound: target * (form === 'total' ? elapsed : account.whole) };
}

/** The rough prices are the new model's, so that the prices follow a change of costs at once. */
function pricingOf(
  name: string,
  old: PricingState,
  fresh: PricingState,
  changes: readonly PriceChange[],
): PricingState {
  const rule: PriceRule | undefined = Object.hasOwn(priceRules, name)
    ? priceRules[name as keyof typeof priceRules]()
    : undefined;
  if (rule?.amend) return { ...fresh, rule: rule.amend(old.rule, fresh.rule, changes) };
  const isSameList = changes.length === old.units.length && changes.every((c, i) => c.from === i);
  return isSameList ? { ...fresh, rule: old.rule } : fresh;
}
