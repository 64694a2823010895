// The default price rule. A constraint's debt is its excess so far, and its price rises until the debt
// would be repaid over a window of w periods. Such a debt wanders by σ · √(w / 2), where σ is the noise
// of one period, so the rule aims a little more than that ahead. It has no regret bound. The manual's
// page on the method shows what each number below is worth.
import { booked, GRACE, opening, RECENT, upgradeDebt, usualSize } from './debt-account.js';
import { writtenOff, type Account, type DebtState } from './debt-account.js';
import { amendDebt } from './debt-amend.js';
import { enterPeriod, plannedPrice, replanned } from './debt-planned.js';
import { clamp } from './projections.js';
import type { PriceRule } from './types.js';

/** How many standard deviations to stay ahead by. More meets more targets, and costs more. */
const SAFETY = 1.25;
/** The same for a hard limit: a plan on expectations undervalues good chances still to come. */
const RESERVE = 0.5;
/** The window grows as this times T^⅔. A long one keeps prices steady, but follows change slowly. */
const WINDOW = 1.3;
/** A steady pressure moves into the level over this many windows. With fewer, the price overshoots. */
const PATIENCE = 2;
/**
 * Where `room` is unknown, a rise of 1 in the exponent is taken to repay this share of σ a period.
 * A budget responds more, as it is easier to use less than to deliver more.
 */
const RESPONSE = { budget: 0.3, target: 0.06 };
/** The margin is at most this share of the shortfall that a target allows. More would buy mostly waste. */
const MOST_SAVED = 0.22;
/** These keep a price finite, and near enough to come back, whatever is owed. */
const MOST_PRESSURE = 10;
const MOST_LEVEL = 6;
/** An estimated price of nothing is often a sample's accident, so no level starts below this. */
const LEAST_START = -1;
/** σ is at least this share of a period's size, so that a plan that goes well does not jitter. */
const LEAST_NOISE = 0.1;
/** Prices differ by up to this share. Equal ones would leave ties to rounding, and so to the units. */
const TIE_BREAK = 1e-4;
/** Multiples of the golden ratio spread evenly over (0, 1). */
const GOLDEN = 0.618034;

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
  replan: (state, plans) => ({
    ...state,
    plans: plans.map((plan, i) =>
      plan ? replanned(state.plans?.[i], plan) : (state.plans?.[i] ?? null),
    ),
  }),
  prices(state, units, _, coming) {
    const window = windowOf(state);
    return state.accounts.map((account, i) => {
      const [plan, tieBreak] = [state.plans?.[i], 1 + TIE_BREAK * ((i * GOLDEN) % 1)];
      if (plan) return plannedPrice(plan, account, state) * tieBreak;
      // asinh grows ever more slowly. A high price orders for a forecast's far tail, its least sure part.
      const push = Math.asinh(pressure(account, state, window, coming?.[i]));
      const multiple = Math.max(0, Math.exp(account.level + push) - offset(account));
      return units[i] * multiple * tieBreak;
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
    const next = { horizon, period: period + 1, age: age + 1, accounts };
    const plans = state.plans?.map(
      (plan, i) =>
        plan && enterPeriod(plan, state.accounts[i], state, { excess: excess[i], size: size[i] }),
    );
    return plans ? { ...next, plans } : next;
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
 * pressure = ((debt + margin) / w + overdue) / response. The top is what each period must repay, and
 * the response is what a rise of 1 in the exponent repays. A fill rate's shortfall goes as 1 / price,
 * so its response is its allowance: the shortfall that the target allows in one period.
 */
function pressure(account: Account, state: DebtState, window: number, coming = 0): number {
  const { kind, size, room, noise } = account;
  if (size === 0) return 0;
  const debt = account.debt - account.waived;
  // A margin can wait, but a real debt must also be gone by the end.
  const overdue = Math.max(0, debt) / (Math.max(0, state.horizon - state.period) + GRACE);
  const pace = (debt + margin(account, state, window, coming)) / window + overdue;
  // A lead is measured against periods of the usual size, or a quiet spell would spend it too fast.
  const allowance = room * (pace < 0 ? usualSize(account, state.period) : size);
  const response = allowance || RESPONSE[kind] * Math.max(Math.sqrt(noise), LEAST_NOISE * size);
  return clamp(pace / response, -MOST_PRESSURE, MOST_PRESSURE);
}

/** How far to stay ahead. `coming` is the size expected of the next period. */
function margin(account: Account, state: DebtState, window: number, coming: number): number {
  const { hard, room, level, size, hopelessFrom } = account;
  const { horizon, period, age } = state;
  // A hard limit cannot be missed, so it needs no margin. It keeps a reserve for good chances still to
  // come, in proportion to how much of its evidence is a plan's and not this horizon's periods.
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
