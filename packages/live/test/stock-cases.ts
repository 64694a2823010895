// A generated item with stock that expires.
import type { Model } from '@recourse/formats';
import { createStore } from '../src/index.js';
import { dayOf, newPath } from './cases.js';
import type { Rules } from './simulated-shop.js';

export const OPENING = 30;
export const modelOf = (rules: Rules, more = {}): Model => ({
  version: 1,
  kind: 'network',
  wholeUnits: true,
  sources: {
    depot: { unitCost: 1, holdingCost: 0.1, packSize: 6, onHand: OPENING, ...rules, ...more },
  },
  sinks: { shop: { fillRate: 0.95 } },
});
export const rowOn = (day: number, units: number) => ({ date: dayOf(day), values: [units] });
export const history = Array.from({ length: 28 }, (_, t) => rowOn(t - 28, 4 + ((t * 7) % 13)));
export const FRESH: Rules = { leadTime: 1, shelfLife: 3, issue: 'oldest' };
export const storeOf = (options = {}) =>
  createStore(newPath(), { model: modelOf(FRESH), horizon: 60, history, ...options });
