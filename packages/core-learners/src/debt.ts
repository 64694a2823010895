import { clamp } from './projections.js';
import type { PricedConstraint, PriceRule } from './types.js';
const K = (globalThis as unknown as { K: Record<string, number> }).K ?? {};

/** One constraint's account, in its own unit. */
interface Account extends PricedConstraint {
  /** The excess so far. */
  readonly debt: number;
  /** The logarithm of the price, over the caller's rough price, when nothing is owed. */
  readonly level: number;
  /** A recent period's size. */
  readonly size: number;
  /** The mean square of an excess, in periods. */
  readonly noise: number;
}

export interface DebtState {
  readonly horizon: number;
  readonly period: number;
  /** How many periods' worth of evidence the levels rest on. */
  readonly age: number;
  readonly accounts: readonly Account[];
}

const GAIN = K.gain ?? 8;
const LIMIT = K.limit ?? 9;
const ZERO = 0.01;

export function debtPrices(): PriceRule<DebtState> {
  return {
    name: 'debt',
    init: ({ horizon, constraints }) => ({
      horizon,
      period: 0,
      age: 0,
      accounts: constraints.map(({ kind, hard = false }) => ({
        kind,
        hard,
        debt: 0,
        level: kind === 'target' ? (K.l0 ?? 0.7) : 0,
        size: 0,
        noise: K.n0 ?? 0.1,
      })),
    }),
    anchor: (state, { prices, units, size, evidence }) => ({
      ...state,
      age: Math.max(state.age, evidence),
      accounts: state.accounts.map((account, i) => ({
        ...account,
        level: clamp(Math.log(prices[i] / units[i] + ZERO), -LIMIT, LIMIT),
        size: account.size || size[i],
      })),
    }),
    prices(state, units) {
      const window = windowOf(state);
      return state.accounts.map((account, i) => {
        const exponent = clamp(
          account.level + GAIN * pressure(account, window, state),
          -LIMIT,
          LIMIT,
        );
        const floor = account.kind === 'budget' ? ZERO : 0;
        return (
          units[i] * Math.max(0, Math.exp(exponent) - floor) * (1 + 1e-4 * ((i * 0.618034) % 1))
        );
      });
    },
    update(state, { excess, size }) {
      const window = windowOf(state);
      const accounts = state.accounts.map((account, i) => {
        const recent =
          account.size > 0
            ? account.size + (size[i] - account.size) * Math.max(1 / (state.age + 2), K.sr ?? 0.05)
            : size[i];
        const ratio = recent > 0 ? excess[i] / Math.max(recent, size[i]) : 0;
        const push = clamp(pressure(account, window, state), -(K.clip ?? 0.25), K.clip ?? 0.25);
        return {
          kind: account.kind,
          hard: account.hard,
          debt: account.debt + excess[i],
          level: clamp(account.level + (GAIN * push) / ((K.ti ?? 3) * window), -5, K.lmax ?? 6),
          size: recent,
          noise: account.noise + (ratio * ratio - account.noise) / (state.period + 10),
        };
      });
      return { horizon: state.horizon, period: state.period + 1, age: state.age + 1, accounts };
    },
    renew: (state, horizon) => ({
      ...state,
      horizon,
      period: 0,
      accounts: state.accounts.map((account) => ({ ...account, debt: 0 })),
    }),
  };
}

const windowOf = ({ horizon, period, age }: DebtState): number =>
  Math.min(
    Math.max(0, horizon - period) * (K.ew ?? 1) + (K.e0 ?? 10),
    age * (K.aw ?? 1) + (K.a0 ?? 20),
    (K.w ?? 2.5) * Math.sqrt(horizon) + 10,
  );

function pressure({ debt, size, noise, hard }: Account, window: number, state: DebtState): number {
  if (size === 0) return 0;
  const spread = Math.max(Math.sqrt(noise), K.sf ?? 0.1);
  const buffer = hard
    ? 0
    : Math.min((K.b0 ?? 2) + (K.b1 ?? 0.05) * window, (K.bs ?? 0.1) * (state.period + 1));
  return (debt / (size * spread) + buffer) / window;
}
