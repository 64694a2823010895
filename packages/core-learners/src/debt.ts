// The default price rule, which keeps small the chance of ending short. Debt that is repaid over a
// window of w periods wanders by σ · √(w / 2), so the rule stays about that far ahead. It has no
// regret bound. The manual's page on the method shows what each number below is worth.
import { opening, upgradeDebt, type Account, type DebtState } from './debt-state.js';
import { clamp } from './projections.js';
import type { PriceRule } from './types.js';

/** How many standard deviations to stay ahead by. More meets more targets, and costs more. */
const SAFETY = 1.25;
/** The same for a hard limit. A plan on expectations undervalues good chances still to come. */
const RESERVE = 0.5;
/** The full window is this times T^⅔. A long one keeps prices steady, which is cheap. */
const WINDOW = 1.3;
/** In periods: the window while nothing is known, and the memory of a recent size. */
const RECENT = 20;
/** The level takes over a steady push in this many windows. With fewer, it overshoots. */
const PATIENCE = 2;
/** Without a known room, a rise of 1 in the exponent is taken to repay this share of σ. */
const RESPONSE = 0.3;
/** Bounds on the exponent's two parts, which keep a price finite and able to come back. */
const MOST_PUSH = 3;
const MOST_LEVEL = 6;
/** An estimate of nothing is often a sample's accident, so a level starts at this or more. */
const LEAST_START = -1;
/** A debt is hopeless if it could not be repaid even by periods this many times the usual size. */
const HOPE = 2;
const GRACE = 8;
const PRIOR = 10;
const MOST_START = 4;
const MOST_MARGIN = 2;
const LEAST_NOISE = 0.1;

/** price = unit · exp(level + push). A budget's is one unit less, so that it can reach zero. */
export const debtPrices = (): PriceRule<DebtState> => ({
  name: 'debt',
  spreads: true,
  init: ({ horizon, constraints }) => ({
    horizon,
    period: 0,
    age: 0,
    accounts: constraints.map(opening),
  }),
  anchor: (state, { prices, units, size, rms = size, evidence }) => ({
    ...state,
    age: Math.max(state.age, evidence),
    accounts: state.accounts.map((account, i) => {
      if (size[i] === 0) return account;
      const level = clamp(
        Math.log(prices[i] / units[i] + offset(account)),
        LEAST_START,
        MOST_START,
      );
      return { ...account, level, size: account.size || size[i], square: rms[i] ** 2 };
    }),
  }),
  prices(state, units) {
    const window = windowOf(state);
    return state.accounts.map((account, i) => {
      const multiple = Math.exp(account.level + push(account, state, window)) - offset(account);
      // Equal prices would leave ties to rounding, and so to the user's choice of units.
      return units[i] * Math.max(0, multiple) * (1 + 1e-4 * ((i * 0.618034) % 1));
    });
  },
  update(state, { excess, size }) {
    const { horizon, period, age } = state;
    const window = windowOf(state);
    const accounts = state.accounts.map((old, i) => {
      const drift = push(old, state, window) / (PATIENCE * window);
      const account: Account = {
        kind: old.kind,
        hard: old.hard,
        room: old.room,
        debt: old.debt + excess[i],
        level: clamp(old.level + drift, offset(old) ? 0 : -MOST_LEVEL, MOST_LEVEL),
        size: old.size + (size[i] - old.size) / (old.size > 0 ? Math.min(RECENT, age + 2) : 1),
        total: old.total + size[i],
        noise: old.noise + (excess[i] ** 2 - old.noise) / (period + PRIOR),
        square: old.square + (size[i] ** 2 - old.square) / (period + PRIOR),
        waived: old.waived,
        hopelessFrom: old.hopelessFrom,
      };
      return writtenOff(account, period + 1, horizon);
    });
    return { horizon, period: period + 1, age: age + 1, accounts };
  },
  hopelessFrom: ({ accounts }) => accounts.map(({ hopelessFrom }) => hopelessFrom),
  renew: (state, horizon) => ({
    ...state,
    horizon,
    period: 0,
    accounts: state.accounts.map((old) => ({
      ...old,
      debt: 0,
      total: 0,
      waived: 0,
      hopelessFrom: 0,
    })),
  }),
  upgrade: upgradeDebt,
});

const offset = ({ kind }: Account): number => (kind === 'budget' ? 1 : 0);

/** The size to expect of later periods: the recent one, or the horizon's mean if that is more. */
const usual = ({ size, total }: Account, periods: number): number =>
  Math.max(size, total / (periods || 1));

/** w, the periods over which to repay: fewer while little is known, and near the end. */
function windowOf({ horizon, age }: DebtState): number {
  const full = RECENT + WINDOW * Math.cbrt(horizon) ** 2;
  return Math.min(full, age + RECENT);
}

/**
 * push = (debt + margin) / (response · w), the rise in the exponent that would repay both in w
 * periods. Shortfalls go as 1 / price, so a fill rate's response is its allowed shortfall.
 */
function push(account: Account, state: DebtState, window: number): number {
  const { debt, waived, size, room, noise } = account;
  if (size === 0) return 0;
  const response = room * size || RESPONSE * Math.max(Math.sqrt(noise), LEAST_NOISE * size);
  const owed = debt - waived + margin(account, state, window);
  const overdue = Math.max(0, debt - waived) / (Math.max(0, state.horizon - state.period) + GRACE);
  return clamp((owed / window + overdue) / response, -MOST_PUSH, MOST_PUSH);
}

/** How far to stay ahead. */
function margin(account: Account, { horizon, period, age }: DebtState, window: number): number {
  const { hard, room, level, noise, square, hopelessFrom } = account;
  if (hopelessFrom) return 0;
  // A hard limit cannot be missed. It keeps a reserve only as far as its price rests on a plan.
  const planned = Math.min(1, (age - period) / horizon);
  if (hard) return RESERVE * planned * Math.sqrt(noise * Math.max(0, horizon - period));
  // At k times the unit price, one period in k is short, and uses the allowance of k periods. So
  // the variance (k − 1) · allowance² is known before the first large shortfall is seen.
  const variance = noise + (2 * Math.max(1, Math.exp(level)) - 1) * room ** 2 * square;
  const affordable = MOST_MARGIN * (room || 1) * usual(account, period) * window;
  return Math.min(SAFETY * Math.sqrt((variance * window) / 2), affordable);
}

/** Waives a debt that the periods left cannot repay. They are then held to the target alone. */
function writtenOff(account: Account, done: number, horizon: number): Account {
  const { debt, waived, room, hopelessFrom } = account;
  if (!room || done >= horizon) return account;
  const repayable = HOPE * room * usual(account, done) * (horizon - done + GRACE);
  if (debt <= repayable) return hopelessFrom ? { ...account, waived: 0, hopelessFrom: 0 } : account;
  if (hopelessFrom) return account;
  return { ...account, waived: debt, hopelessFrom: hopelessFrom || done + 1 };
}
