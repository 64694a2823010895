// What the debt rule remembers, and how a state saved by an earlier release becomes that.
import type { PricedConstraint, PriceSetup } from './types.js';

/** One constraint's account. Amounts are in the constraint's own unit. */
export interface Account extends PricedConstraint {
  /** The excess so far. */
  readonly debt: number;
  /** The exponent of the price when nothing is owed. */
  readonly level: number;
  /** A recent period's size. */
  readonly size: number;
  /** The sum of all sizes so far. */
  readonly total: number;
  /** The mean square of an excess. */
  readonly noise: number;
  /** As declared, or 0 where it is unknown. */
  readonly room: number;
  /** The mean square of a size, in which large periods count for most. */
  readonly square: number;
  /** The part of a hopeless debt that is no longer priced. */
  readonly waived: number;
  /** The period from which the debt has been hopeless, or 0. */
  readonly hopelessFrom: number;
}

export interface DebtState {
  readonly horizon: number;
  readonly period: number;
  /** How many periods of evidence the levels rest on. */
  readonly age: number;
  readonly accounts: readonly Account[];
}

/** A target starts at twice its rough price, and a budget at its rough price. */
export const opening = ({ kind, hard = false, room = 0 }: PricedConstraint): Account => ({
  kind,
  hard,
  room,
  debt: 0,
  level: Math.LN2,
  size: 0,
  total: 0,
  noise: 0,
  square: 0,
  waived: 0,
  hopelessFrom: 0,
});

/** Version 1 had no `square`, counted its noise in periods, and estimated the room. */
export function upgradeDebt(saved: unknown, setup?: PriceSetup): DebtState {
  const state = saved as DebtState;
  if (state.accounts.every((account) => 'square' in account)) return state;
  const accounts = state.accounts.map((account, i) => {
    const { debt, level, size, total, noise } = account;
    const fresh = opening(setup?.constraints[i] ?? { ...account, room: 0 });
    return { ...fresh, debt, level, size, total, noise: noise * size ** 2, square: size ** 2 };
  });
  return { ...state, accounts };
}
