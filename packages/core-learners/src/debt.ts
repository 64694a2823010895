// The default price rule, which keeps small the chance of ending short. Debt that is repaid over a
// window of w periods wanders by σ · √(w / 2), so the rule stays a little more than that ahead. It
// has no regret bound. The manual's page on the method shows what each number below is worth.
import { booked, GRACE, opening, RECENT, upgradeDebt, usualSize } from './debt-account.js';
import { writtenOff, type Account, type DebtState } from './debt-account.js';
import { amendDebt } from './debt-amend.js';
import { clamp } from './projections.js';
import type { PriceRule } from './types.js';

/** How many standard deviations to stay ahead by. More meets more targets, and costs more. */
const SAFETY = 1.25;
/** The same for a hard limit: a plan on expectations undervalues good chances still to come. */
const RESERVE = 0.5;
/** The window grows as this times T^⅔. A long one keeps prices steady, but follows change slowly. */
const WINDOW = 1.3;
/** The level takes over a steady pressure in this many windows. With fewer, it overshoots. */
const PATIENCE = 2;
/** With no known room, a rise of 1 in the exponent repays this share of σ. To use less is the easier. */
const RESPONSE = { budget: 0.3, target: 0.06 };
/** The most of its allowance that a target saves. Saving more takes prices that buy mostly waste. */
const MOST_SAVED = 0.22;
/** These keep a price finite, and near enough to come back, whatever is owed. */
const MOST_PRESSURE = 10;
const MOST_LEVEL = 6;
/** An estimated price of nothing is often a sample's accident, so no level starts below this. */
const LEAST_START = -1;
/** σ is at least this share of a period's size, so that a plan that goes well does not jitter. */
const LEAST_NOISE = 0.1;

/** price = unit · exp(level + asinh(pressure)). A budget's is a unit less, so it can reach zero. */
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
        MOST_LEVEL,
      );
      return { ...account, level, size: account.size || size[i], square: rms[i] ** 2 };
    }),
  }),
  prices(state, units, _, coming) {
    const window = windowOf(state);
    return state.accounts.map((account, i) => {
      // The exponent grows ever more slowly, as a forecast's far tail is dear and least to be trusted.
      const push = Math.asinh(pressure(account, state, window, coming?.[i]));
      const multiple = Math.max(0, Math.exp(account.level + push) - offset(account));
      // Equal prices would leave ties to rounding, and so to the user's choice of units.
      return units[i] * multiple * (1 + 1e-4 * ((i * 0.618034) % 1));
    });
  },
  update(state, { excess, size }) {
    const { horizon, period, age } = state;
    const window = windowOf(state);
    const accounts = state.accounts.map((account, i) => {
      const drift = pressure(account, state, window) / (PATIENCE * window);
      const level = clamp(account.level + drift, offset(account) ? 0 : -MOST_LEVEL, MOST_LEVEL);
      return writtenOff(booked(account, state, level, excess[i], size[i]), period + 1, horizon);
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
  amend: amendDebt,
  upgrade: upgradeDebt,
});

const offset = ({ kind }: Account): number => (kind === 'budget' ? 1 : 0);

/** w, the periods over which to repay. They are few while little is known. */
const windowOf = ({ horizon, age }: DebtState): number =>
  RECENT + Math.min(age, WINDOW * Math.cbrt(horizon) ** 2);

/**
 * pressure = ((debt + margin) / w + overdue) / response: what each period must repay, over what a
 * rise of 1 in the exponent repays. Shortfalls go as 1 / price, so for a share that is its allowance.
 */
function pressure(account: Account, state: DebtState, window: number, coming = 0): number {
  const { kind, size, room, noise } = account;
  if (size === 0) return 0;
  const debt = account.debt - account.waived;
  // A margin can wait, but a real debt must also be gone by the end.
  const overdue = Math.max(0, debt) / (Math.max(0, state.horizon - state.period) + GRACE);
  const pace = (debt + margin(account, state, window, coming)) / window + overdue;
  // Slack is not squandered in a lull: it must last for periods of the usual size.
  const allowance = room * (pace < 0 ? usualSize(account, state.period) : size);
  const response = allowance || RESPONSE[kind] * Math.max(Math.sqrt(noise), LEAST_NOISE * size);
  return clamp(pace / response, -MOST_PRESSURE, MOST_PRESSURE);
}

/** How far to stay ahead. `coming` is the size expected of the next period. */
function margin(account: Account, state: DebtState, window: number, coming: number): number {
  const { hard, room, level, size, hopelessFrom } = account;
  const { horizon, period, age } = state;
  // A hard limit cannot be missed. It keeps a reserve only as far as its price rests on a plan.
  if (hard) {
    const planned = Math.min(1, (age - period) / horizon);
    return RESERVE * planned * Math.sqrt(account.noise * Math.max(0, horizon - period));
  }
  // What made a debt hopeless says nothing of the ordinary periods that are left.
  const noise = hopelessFrom ? 0 : account.noise;
  const square = Math.max(hopelessFrom ? size ** 2 : account.square, coming ** 2);
  // At k times the unit price, one period in k is short, by k allowances on average. That gives a
  // variance of (2k − 1) · allowance², which is known before the first large shortfall is seen.
  const variance = noise + (2 * Math.exp(Math.max(0, level)) - 1) * room ** 2 * square;
  const affordable = MOST_SAVED * (room || 1) * usualSize(account, period) * (period + window);
  // It grows evenly, and is whole two windows before the end, when the price still has time to act.
  const due = Math.min(1, (period + 2 * window) / horizon);
  return Math.min(due * SAFETY * Math.sqrt((variance * window) / 2), affordable);
}
