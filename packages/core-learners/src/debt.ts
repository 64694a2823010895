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
/** A price stays within e^±9 of the rough price, so that a hopeless debt leaves it finite. */
const REACH = 9;

const UNUSED = { debt: 0, level: 0.6, size: 0, total: 0, noise: 0.1, room: 0.05 };

/**
 * Prices each constraint by what it is owed. With push = 5 · (debt + margin) / (spread · window),
 * a target's price is unit · exp(level + push). A budget's is that less one unit, so it can reach
 * zero. The level drifts with the push, until nothing is owed. This is the default rule because it
 * meets targets in horizons of hundreds of periods; it comes with no regret bound.
 */
export const debtPrices = (): PriceRule<DebtState> => ({
  name: 'debt',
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
    const window = windowOf(state);
    return state.accounts.map((account, i) => {
      const exponent = clamp(account.level + push(account, window, state), -REACH, REACH);
      // Equal prices would leave ties to rounding, and so to the user's choice of units.
      const apart = 1 + 1e-4 * ((i * 0.618034) % 1);
      return units[i] * Math.max(0, Math.exp(exponent) - offset(account)) * apart;
    });
  },

  update(state, { excess, size }) {
    const { horizon, period, age } = state;
    const window = windowOf(state);
    const accounts = state.accounts.map((account, i): Account => {
      const { kind, hard, noise, room } = account;
      const forget = account.size > 0 ? Math.max(0.05, 1 / (age + 2)) : 1;
      const recent = account.size + (size[i] - account.size) * forget;
      const periods = recent > 0 ? clamp(excess[i] / recent, -1e4, 1e4) : 0;
      const repaid = size[i] > 0 ? clamp(-excess[i] / size[i], 0, 1) : room;
      const drift = clamp(push(account, window, state), -0.75, 0.75) / (PATIENCE * window);
      return {
        kind,
        hard,
        debt: account.debt + excess[i],
        level: clamp(account.level + drift, kind === 'budget' ? -0.5 : -5, 6),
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

const offset = ({ kind }: Account): number => (kind === 'budget' ? 1 : 0);

/** The periods over which to repay: few while little is known and near the end, else about 4√T. */
const windowOf = ({ horizon, period, age }: DebtState): number =>
  Math.min(age + 20, Math.max(0, horizon - period) + 20, 4 * Math.sqrt(horizon) + 10);

function push(account: Account, window: number, state: DebtState): number {
  if (account.size === 0) return 0;
  const sd = Math.max(0.1, Math.sqrt(account.noise));
  // A target with little room cannot make up a loss, so its price must answer sooner.
  const spread = account.kind === 'target' ? Math.max(0.03, Math.sqrt(account.room)) : 1.5 * sd;
  const owed = account.debt / account.size + margin(account, sd, state);
  return (GAIN * clamp(owed, -1e12, 1e12)) / (spread * window);
}

/** How many periods to stay ahead by. */
function margin({ hard, room, total, size }: Account, sd: number, state: DebtState): number {
  const { horizon, period } = state;
  // A hard limit cannot be missed. Its margin keeps some back for good chances still to come.
  if (hard) return 0.5 * sd * Math.sqrt(Math.max(0, horizon - period));
  // Enough for a bad last period, built up from half the room. The last term outlasts a collapse.
  const affordable = 0.5 * room * Math.min(period + 1, 0.6 * horizon);
  return Math.min(1 + 4 * sd, affordable) + (1e-4 * total) / size;
}
