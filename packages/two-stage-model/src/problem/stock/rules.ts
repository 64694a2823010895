import type { Layout } from '../network/compile.js';
import type { NetworkSpec, SourceSpec } from '../network/spec.js';
import { WEEKDAYS } from './check.js';
import { orderSizes } from './sizes.js';
import type { SinkRules, SourceRules, StockRules } from './types.js';

/** A network's stock rules, or nothing where its settings leave each period on its own. */
export function stockRules(spec: NetworkSpec, layout: Layout): StockRules | undefined {
  const waiting = layout.sinks.some((sink) => sink.spec.backorderCost !== undefined);
  if (!waiting && !spec.inRange && Object.values(spec.sources).every(isPlain)) return undefined;
  const sources = layout.sources.map((name) =>
    sourceRules(name, spec.sources[name], spec.wholeUnits),
  );
  return {
    sources,
    sinks: layout.sinks.map((sink) => sinkRules(sink, layout, sources, spec.inRange)),
    wholeUnits: spec.wholeUnits,
    inRange: spec.inRange,
  };
}

/** Whether every stock key has its default, or a value that makes no difference. */
function isPlain(source: SourceSpec): boolean {
  const { leadTime, wasteCost, orderCost, packSize, minOrder, onHand = 0, onOrder = [] } = source;
  const { shelfLife = 1, orderEvery = 1, orderOn, storage } = source;
  const amounts = [leadTime, wasteCost, orderCost, packSize, minOrder, onHand, onOrder].flat();
  return (
    !amounts.some(Boolean) &&
    shelfLife === 1 &&
    orderEvery === 1 &&
    !orderOn &&
    (storage ?? source.shelfSpace) === undefined
  );
}

function sourceRules(name: string, source: SourceSpec, wholeUnits = false): SourceRules {
  const { leadTime = 0, shelfLife = 1 } = source;
  return {
    name,
    unitCost: source.unitCost ?? 0,
    leadTime,
    shelfLife: shelfLife === 'forever' ? Infinity : shelfLife,
    issue: source.issue ?? 'oldest',
    holdingCost: source.holdingCost ?? 0,
    wasteCost: source.wasteCost ?? 0,
    orderCost: source.orderCost ?? 0,
    ...orderSizes(source, wholeUnits, ['sources', name]),
    orderEvery: source.orderEvery ?? 1,
    orderOn: source.orderOn?.map((day) => WEEKDAYS.indexOf(day)),
    storage: source.storage ?? Infinity,
    shelfSpace: source.shelfSpace ?? Infinity,
    isOverdrawn: typeof source.onHand === 'number' && source.onHand < 0,
    openingUnknown:
      (leadTime > 0 || shelfLife !== 1) && (source.onHand ?? source.onOrder) === undefined,
  };
}

function sinkRules(
  { name, spec, links: inbound }: Layout['sinks'][number],
  { links }: Layout,
  sources: readonly SourceRules[],
  inRange = false,
): SinkRules {
  const { revenue = 0, shortageCost = 0, backorderCost = 0 } = spec;
  const waits = spec.backorderCost !== undefined;
  const promised = inRange || (spec.fillRate ?? spec.inStockRate) !== undefined;
  const landedCost = Math.min(
    ...inbound.map((l) => sources[links[l].source].unitCost + links[l].unitCost),
  );
  // A sink that waits gets its unit and pays its revenue either way, so only the delay counts.
  const worth = waits
    ? landedCost + shortageCost + backorderCost
    : Math.max(revenue + shortageCost, promised ? landedCost : -Infinity);
  return { name, waits, backorderCost, landedCost, worth };
}
