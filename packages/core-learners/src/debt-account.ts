// The debt rule's books: what it remembers of each constraint, and how a period is entered.
import type { PlannedPrice, PricedConstraint, PriceSetup } from './types.js';

/** One constraint's account. Amounts are in the constraint's own unit. */
export interface Account extends PricedConstraint {
  /** The excess so far. */
  readonly debt: number;
  /** The exponent of the price when nothing is owed. */
  readonly level: number;
  /** The recent mean of a period's size, which is its part of the budget or of the target. */
  readonly size: number;
  /** The sum of all sizes so far. */
  readonly total: number;
  /** The mean square of an excess. */
  readonly noise: number;
  /** The most that a period can repay, as a share of its size. It is 0 where that is unknown. */
  readonly room: number;
  /** The mean square of a size, in which large periods count for most. */
  readonly square: number;
  /** The part of a hopeless debt that is no longer priced. */
  readonly waived: number;
  /** The period from which the debt has been hopeless, or 0. */
  readonly hopelessFrom: number;
}

/** A target's latest plan, and how the plans so far have turned out. */
export interface Planned extends PlannedPrice {
  /** The shortfall that was meant, the one that came, and the sum of its squares. */
  readonly meant: number;
  readonly lost: number;
  readonly squares: number;
}

export interface DebtState {
  readonly horizon: number;
  readonly period: number;
  /** How many periods of evidence the levels rest on. */
  readonly age: number;
  readonly accounts: readonly Account[];
  /** For each target whose price is planned from a forecast. Its account then only keeps the books. */
  readonly plans?: readonly (Planned | null)[];
}

/** How many periods count as recent: about three weeks of days, so that no weekday rules a mean. */
export const RECENT = 20;
/** A debt is hopeless if it could not be repaid even by periods this many times the usual size. */
const HOPE = 2;
/** So many periods are added to those left, or the last prices would swing wildly. */
export const GRACE = 10;

/** At a level of ln 2, a target starts at twice its rough price, and a budget at its rough price. */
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

/** The account after one more period. Each field is named, as a spread would double the time. */
export const booked = (
  old: Account,
  { period, age }: DebtState,
  level: number,
  excess: number,
  size: number,
): Account => ({
  kind: old.kind,
  hard: old.hard,
  room: old.room,
  debt: old.debt + excess,
  level,
  size: old.size + (size - old.size) / (old.size > 0 ? Math.min(RECENT, age + 2) : 1),
  total: old.total + size,
  // These two never forget within a horizon: what happened once can happen again near its end.
  noise: old.noise + (excess ** 2 - old.noise) / (period + RECENT),
  square: old.square + (size ** 2 - old.square) / (period + RECENT),
  waived: old.waived,
  hopelessFrom: old.hopelessFrom,
});

/** The size to expect of later periods: the recent one, or the horizon's mean if that is more. */
export const usualSize = ({ size, total }: Account, periods: number): number =>
  Math.max(size, total / (periods || 1));

/** Waives a debt that the periods left cannot repay. They are then held to the target alone. */
export function writtenOff(account: Account, done: number, horizon: number): Account {
  const { debt, room, hopelessFrom } = account;
  if (!room || done >= horizon) return account;
  const hopeless = debt > HOPE * room * usualSize(account, done) * (horizon - done + GRACE);
  if (hopeless === Boolean(hopelessFrom)) return account;
  return { ...account, waived: hopeless ? debt : 0, hopelessFrom: hopeless ? done + 1 : 0 };
}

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
