import { clamp } from './projections.js';
import type { PricedConstraint, PriceRule } from './types.js';

/** One constraint's account. `debt`, `size` and `total` are in its own unit; the rest have none. */
interface Account extends PricedConstraint {
  /** The excess so far. */
  readonly debt: number;
  /** The exponent of the price when nothing is owed. */
  readonly level: number;
  /** A recent period's size. */
  readonly size: number;
  /** The sum of all sizes so far. */
  readonly total: number;
  /** The mean square of an excess, in periods. */
  readonly noise: number;
  /** How much a period repays on average, in periods: about 1 − β for a fill rate. */
  readonly room: number;
}

export interface DebtState {
  readonly horizon: number;
  readonly period: number;
  /** How many periods of evidence the levels rest on. */
  readonly age: number;
  readonly accounts: readonly Account[];
}

/** How hard debt pushes on the price's exponent. */
const GAIN = 5;
/** The level takes over a steady push in this many windows. */
const PATIENCE = 3;
/** Beyond e^6 times the rough price, a price hardly grows. */
const CEILING = 6;

const UNUSED = { debt: 0, level: 0.6, size: 0, total: 0, noise: 0.1, room: 0.05 };

/**
 * Prices each constraint by what it is owed. With push = 5 · (debt + margin) / (spread · window),
 * a target's price is unit · exp(level + push). A budget's is that less one unit, so it can reach
 * zero. The level drifts with the push, until nothing is owed. This is the default rule because it
 * meets targets in horizons of hundreds of periods; it comes with no regret bound.
 */
export const debtPrices = (): PriceRule<DebtState> => ({
  name: 'debt',
  spreads: true,
  init: ({ horizon, constraints }) => ({
    horizon,
    period: 0,
    age: 0,
    accounts: constraints.map(({ kind, hard = false }) => ({ kind, hard, ...UNUSED })),
  }),

  anchor: (state, { prices, units, size, evidence }) => ({
    ...state,
    age: Math.max(state.age, evidence),
    accounts: state.accounts.map((account, i) => {
      if (size[i] === 0) return account;
      // An estimate of zero or of a fortune is often the sample's accident, so it is held back.
      const level = clamp(Math.log(prices[i] / units[i] + offset(account)), -1, 4);
      return { ...account, level, size: account.size || size[i] };
    }),
  }),

  prices(state, units) {
    return state.accounts.map((account, i) => {
      const exponent = tamed(account.level + push(account, state));
      // Equal prices would leave ties to rounding, and so to the user's choice of units.
      const apart = 1 + 1e-4 * ((i * 0.618034) % 1);
      return units[i] * Math.max(0, Math.exp(exponent) - offset(account)) * apart;
    });
  },

  update(state, { excess, size }) {
    const { horizon, period, age } = state;
    const accounts = state.accounts.map((account, i): Account => {
      const { kind, hard, noise, room } = account;
      const forget = account.size > 0 ? Math.max(0.05, 1 / (age + 2)) : 1;
      const recent = account.size + (size[i] - account.size) * forget;
      const periods = recent > 0 ? clamp(excess[i] / recent, -1e4, 1e4) : 0;
      const repaid = size[i] > 0 ? clamp(-excess[i] / size[i], 0, 1) : room;
      const drift = clamp(push(account, state), -0.75, 2) / (PATIENCE * windowOf(account, state));
      return {
        kind,
        hard,
        debt: account.debt + excess[i],
        level: clamp(account.level + drift, kind === 'budget' ? -0.5 : -5, CEILING),
        size: recent,
        total: account.total + size[i],
        noise: noise + (periods * periods - noise) / (period + 10),
        room: room + (repaid - room) / (period + 3),
      };
    });
    return { horizon, period: period + 1, age: age + 1, accounts };
  },

  renew: (state, horizon) => ({
    ...state,
    horizon,
    period: 0,
    accounts: state.accounts.map((account) => ({ ...account, debt: 0, total: 0 })),
  }),
});

/** Keeps hopeless debts' prices finite, yet in order, so that a shortage is still shared out. */
const tamed = (exponent: number): number =>
  exponent > CEILING
    ? CEILING + Math.log1p(Math.log1p(exponent - CEILING))
    : Math.max(-9, exponent);

const offset = ({ kind }: Account): number => (kind === 'budget' ? 1 : 0);

/**
 * The periods over which to repay: few while little is known, and near the end. A budget's future
 * allowance is certain, so it can wait longer than a target, whose demand may fall away, and it
 * can afford to trust a plan.
 */
function windowOf({ kind }: Account, { horizon, period, age }: DebtState): number {
  const left = Math.max(0, horizon - period);
  if (kind === 'budget') return Math.min(age + 20, left + 20, horizon ** 0.75 + 10);
  return Math.min(Math.min(age, period + 30) + 20, left + 20, 4 * Math.sqrt(horizon) + 10);
}

function push(account: Account, state: DebtState): number {
  if (account.size === 0) return 0;
  const sd = Math.max(0.1, Math.sqrt(account.noise));
  // A target with little room cannot make up a loss, so its price must answer sooner.
  const spread = account.kind === 'target' ? Math.max(0.03, Math.sqrt(account.room)) : 1.5 * sd;
  const owed = account.debt / account.size + margin(account, sd, state);
  return (GAIN * clamp(owed, -1e12, 1e12)) / (spread * windowOf(account, state));
}

/** How many periods to stay ahead by. */
function margin({ hard, room, total, size }: Account, sd: number, state: DebtState): number {
  const { horizon, period, age } = state;
  // A hard limit cannot be missed. But prices planned on expectations undervalue what is left, so
  // as far as they rest on a plan, some is kept back for good chances to come.
  const planned = Math.min(1, (age - period) / horizon);
  if (hard) return 0.5 * planned * sd * Math.sqrt(Math.max(0, horizon - period));
  // Enough for a bad last period, built up from half the room. The last term outlasts a collapse.
  const affordable = 0.5 * room * Math.min(period + 1, 0.6 * horizon);
  return Math.min(1 + 4 * sd, affordable) + (1e-4 * total) / size;
}
