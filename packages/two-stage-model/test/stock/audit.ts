// A simulator that shares no code with the product. It follows each delivery by the periods in
// which it arrives and expires, and pays for orders when they are placed.
import type { NetworkSpec, PeriodRecord, SourceSpec } from '@recourse/two-stage-model';

interface Delivery {
  units: number;
  readonly arrives: number;
  /** The last period in which it can be shipped. */
  readonly expires: number;
}

const SLACK = 1e-7;
const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

export const sum = (xs: readonly number[]): number => xs.reduce((a, b) => a + b, 0);
const unitsOf = (deliveries: readonly Delivery[]): number => sum(deliveries.map((d) => d.units));
const lifeOf = ({ shelfLife = 1 }: SourceSpec): number =>
  shelfLife === 'forever' ? Infinity : shelfLife;
const isMultiple = (x: number, of: number): boolean =>
  Math.abs(x / of - Math.round(x / of)) < SLACK;

function opening(source: SourceSpec): Delivery[] {
  const { onHand = 0, onOrder = [] } = source;
  const life = lifeOf(source);
  const held =
    typeof onHand === 'number'
      ? [{ units: onHand, arrives: 1, expires: life }]
      : onHand.map((units, i) => ({
          units,
          arrives: 1,
          expires: life === Infinity ? life : i + 1,
        }));
  return [...held, ...onOrder.map((units, i) => ({ units, arrives: i + 1, expires: i + life }))];
}

/** The rules that an order breaks. `deliveries` already has it. */
function orderFaults(
  source: SourceSpec,
  order: number,
  record: PeriodRecord,
  deliveries: Delivery[],
): string[] {
  const { period, date = '' } = record;
  const {
    orderOn,
    orderEvery = 1,
    leadTime = 0,
    storage = Infinity,
    min = 0,
    max = Infinity,
  } = source;
  const isDay = orderOn
    ? orderOn.some((day) => day === DAYS[new Date(date).getUTCDay()])
    : (period - 1) % orderEvery === 0;
  // Only a budget or the storage can excuse an order from its min.
  const excused = source.budget !== undefined || storage < Infinity;
  if (order === 0) return isDay && min > 0 && !excused ? ['min'] : [];
  const arrives = period + leadTime;
  const held = unitsOf(deliveries.filter((d) => d.arrives <= arrives && d.expires >= arrives));
  return Object.entries({
    day: isDay,
    pack: !source.packSize || isMultiple(order, source.packSize),
    minimum: order >= Math.max(min, source.minOrder ?? 0) - SLACK,
    max: order <= max + SLACK,
    levels: source.levels?.includes(order) ?? true,
    storage: held <= storage + SLACK,
  }).flatMap(([rule, holds]) => (holds ? [] : rule));
}

/** Replays the orders and shipments. It gives every rule that they break, and what they come to. */
export function audit(spec: NetworkSpec, records: readonly PeriodRecord[]) {
  const [sources, sinks] = [Object.entries(spec.sources), Object.entries(spec.sinks)];
  const links =
    spec.links ?? sources.flatMap(([from]) => sinks.map(([to]) => ({ from, to, unitCost: 0 })));
  const stocks = sources.map(([, source]) => opening(source));
  const valueOfStock = (): number =>
    sum(sources.map(([, s], k) => (s.unitCost ?? 0) * unitsOf(stocks[k])));
  const [waiting, onTime, inFull, received] = [0, 0, 0, 0].map(() => sinks.map(() => 0));
  const faults: string[] = [];
  let [cost, wasted] = [valueOfStock(), 0];

  for (const record of records) {
    const { period, commitment, response, outcome } = record;
    const check = (holds: boolean, rule: string) => holds || faults.push(`${period}: ${rule}`);
    const agree = (ours: number, theirs: number | undefined, what: string) =>
      check(Math.abs(ours - (theirs ?? NaN)) < SLACK, what);
    check(
      response.every((flow) => flow >= 0),
      'a negative flow',
    );
    cost += sum(links.map(({ unitCost = 0 }, l) => unitCost * response[l]));

    const spare = sources.map(([name, source], k) => {
      const { unitCost = 0, holdingCost = 0, wasteCost = 0, orderCost = 0, leadTime = 0 } = source;
      const [order, arrives] = [commitment[k], period + leadTime];
      stocks[k].push({ units: order, arrives, expires: arrives + lifeOf(source) - 1 });
      for (const rule of orderFaults(source, order, record, stocks[k])) check(false, rule);
      check(!spec.wholeUnits || Number.isInteger(order), 'a fractional order');

      const shelf = stocks[k].filter((d) => d.arrives <= period);
      shelf.sort(
        (a, b) =>
          (source.issue === 'freshest' ? b.expires - a.expires : a.expires - b.expires) || 0,
      );
      let wanted = sum(response.filter((_, l) => links[l].from === name));
      for (const delivery of shelf) {
        const taken = Math.min(wanted, delivery.units);
        [delivery.units, wanted] = [delivery.units - taken, wanted - taken];
      }
      check(wanted < SLACK, 'shipped units that were not there');
      const expired = unitsOf(shelf.filter((d) => d.expires === period));
      const carried = unitsOf(shelf) - expired;
      stocks[k] = stocks[k].filter((d) => d.expires > period);
      agree(expired, record.stock?.wasted[k], 'waste');
      agree(carried, record.stock?.carried[k], 'stock');
      wasted += expired;
      cost +=
        unitCost * order +
        (order > 0 ? orderCost : 0) +
        holdingCost * carried +
        wasteCost * expired;
      return unitsOf(shelf);
    });

    sinks.forEach(([name, sink], j) => {
      const { revenue = 0, shortageCost = 0, backorderCost } = sink;
      const flows = response.filter((_, l) => links[l].to === name);
      const [got, owed] = [sum(flows), waiting[j] + outcome[j]];
      check(got <= owed + SLACK, 'shipped more than was asked for');
      const isWhole = spec.wholeUnits && Number.isInteger(owed);
      check(!isWhole || flows.every(Number.isInteger), 'a fractional shipment');
      const prompt = Math.max(0, got - waiting[j]);
      onTime[j] += prompt;
      inFull[j] += Number(prompt > outcome[j] - SLACK);
      received[j] += got;
      waiting[j] = backorderCost === undefined ? 0 : owed - got;
      cost +=
        shortageCost * (outcome[j] - prompt) - revenue * got + (backorderCost ?? 0) * waiting[j];

      const isPromised = (sink.fillRate ?? sink.inStockRate ?? backorderCost) !== undefined;
      if (!isPromised || sink.cap !== undefined || owed - got < SLACK) return;
      const free = links.filter(({ to, unitCost }) => to === name && !unitCost);
      const left = free.map(({ from }) => spare[sources.findIndex(([each]) => each === from)]);
      check(
        left.every((units) => units < (spec.wholeUnits ? 1 : SLACK)) ||
          links.some((l) => l.unitCost),
        'turned a customer away',
      );
    });
    const queues = waiting.filter((_, j) => sinks[j][1].backorderCost !== undefined);
    queues.forEach((units, j) => agree(units, record.stock?.backlog[j], 'backlog'));
  }

  const achieved = new Map<string, number>();
  sinks.forEach(([name, { cap = Infinity }], j) => {
    achieved.set(`fillRate:${name}`, onTime[j] / sum(records.map(({ outcome }) => outcome[j])));
    achieved.set(`inStockRate:${name}`, inFull[j] / records.length).set(`cap:${name}`, received[j]);
    if (received[j] > cap + SLACK) faults.push('cap');
  });
  sources.forEach(([name, { budget = Infinity }], k) => {
    const ordered = sum(records.map(({ commitment }) => commitment[k]));
    achieved.set(`budget:${name}`, ordered);
    if (ordered > budget + SLACK) faults.push('budget');
  });
  return { faults, objective: cost - valueOfStock(), achieved, wasted };
}
