// A range's step of a period: the prices that its items share. This is Algorithm 1's plan for a problem
// of many blocks. At given prices each item decides alone, and says what it expects. So, in turn:
//   1. a price λ on each group's lost demand, at which it expects to lose what the price rule aims at;
//   2. a price μ on money in stock, if that would otherwise pass its limit;
//   3. a price ν on money spent, at which the orders now and those to come fit in what is left.
// A later price holds the earlier ones as they are, so `spend` comes first and the fill rates last.
import type { PlannedPrice } from '@recourse/core-learners';
import type { Quote, SharedPrices } from '@recourse/two-stage-model';
import { sum, type Steps } from '@recourse/two-stage-model/internal';
import { allowedOf, type RangeAccount, type RangePlan } from './account.js';
import { PriceSearch } from './search.js';
import type { Stake, Terms } from './terms.js';

/** An item whose period has been forecast. */
export interface Member extends Stake {
  readonly steps: Steps;
}

export interface Settled {
  readonly plan: RangePlan;
  /** By member: its quote at the prices that it has been given, and its orders before any cut for the spend. */
  readonly quotes: readonly Quote[];
  readonly uncut: readonly Quote[];
}

/**
 * λ is sought between these multiples of the cost of a spare unit, and starts at the third. At the highest,
 * a unit is bought for one chance in 10,000 of being needed. With no target, it is one in 1,000.
 */
const [LEAST, MOST, FIRST, UNBOUNDED] = [1e-3, 1e4, 10, 1e3];
/** μ and ν are sought within this factor either way of λ for a unit of money. */
const REACH = 1e6;
/** The mean money in stock aims this share below its limit, as its last periods cannot be steered. */
const STOCK_MARGIN = 0.01;
/** Stock answers to its price within a period or two, so little of a debt need be put off. */
const STOCK_GRACE = 2;
/** A fill rate keeps back at most this share of what it may lose. For a whole range, more is dear. */
const FILL_MARGIN = 0.08;
/**
 * The lump that a range must be ready for is this many times the mean one that its items expect, since
 * their shortages come together, as in a promotion. It fades by this factor each period, so that one
 * quiet week does not spend the margin.
 */
const [LUMPS_TOGETHER, LUMP_MEMORY] = [3, 0.98];
/** A first λ is found to within this share. Later ones may be rough, as the price rule corrects them. */
const [FINE, ROUGH] = [0.005, 0.03];

type Prices = Pick<RangePlan, 'shortage' | 'holding' | 'spend'>;

/** The members' answers to some prices, and the sums that the searches steer. Sums are in the members' order. */
export class Bids {
  /** By group: the cost of a spare unit, for a weighted unit of demand. */
  readonly units: readonly number[];

  constructor(
    readonly terms: Terms,
    readonly members: readonly Member[],
    sizes: readonly Pick<Quote, 'demand'>[],
  ) {
    const costs = this.byGroup(sizes, ({ demand }, { spareCost }) => demand * spareCost);
    const weights = this.byGroup(sizes, ({ demand }, { weight }) => demand * weight);
    this.units = costs.map((cost, g) => cost / weights[g] || 1);
  }

  pricesOf(
    { group, weight, hasOwnAim }: Stake,
    { shortage, holding, spend }: Prices,
  ): SharedPrices {
    const isLeftAlone = hasOwnAim && this.terms.targets[group].fillRate === undefined;
    return { shortage: isLeftAlone ? 0 : weight * shortage[group], holding, spend };
  }

  ask(prices: Prices): Quote[] {
    return this.members.map((member) => member.steps.propose(this.pricesOf(member, prices)));
  }

  byGroup<One>(answers: readonly One[], of: (answer: One, stake: Stake) => number): number[] {
    const sums = this.terms.targets.map(() => 0);
    this.members.forEach((member, i) => (sums[member.group] += of(answers[i], member)));
    return sums;
  }

  /** The λ at which each group expects to lose these shares of its demand. One with none is left as it is. */
  losing(shares: readonly (number | undefined)[], start: readonly number[], known?: Quote[]) {
    const tolerance = known ? ROUGH : FINE;
    const searches = this.units.map(
      (unit, g) => new PriceSearch(start[g], LEAST * unit, MOST * unit, tolerance),
    );
    const prices = (): number[] => searches.map(({ price }) => price);
    const isSame = prices().every((price, g) => price === start[g]);
    for (let quotes = isSame ? known : undefined; ; quotes = undefined) {
      quotes ??= this.ask({ shortage: prices(), holding: 0, spend: 0 });
      const [demand, lost] = [
        this.byGroup(quotes, weighted('demand')),
        this.byGroup(quotes, lostInAll),
      ];
      searches.forEach((search, g) =>
        search.tell(lost[g], shares[g] === undefined ? lost[g] : shares[g] * demand[g]),
      );
      if (searches.every(({ isDone }) => isDone)) return { shortage: prices(), quotes };
    }
  }
}

const weighted =
  (key: 'demand' | 'lostBefore') =>
  (quote: Quote, { weight }: Stake): number =>
    weight * quote[key];
export const lostIn = ({ demand, served }: Quote, { weight }: Stake): number =>
  weight * Math.max(0, demand - served);
const lostInAll = ({ demand, servedInAll }: Quote, { weight }: Stake): number =>
  weight * Math.max(0, demand - servedInAll);
export const totalOf = (
  quotes: readonly Quote[],
  key: 'stockValue' | 'stockInAll' | 'cost' | 'demand' | 'served',
): number => sum(quotes.map((quote) => quote[key]));

/** Finds the period's prices, and gives each member its own. `days` is the length of a period. */
export function settle(
  account: RangeAccount,
  members: readonly Member[],
  { date, days }: { readonly date?: string; readonly days: number },
): Settled & { readonly bids: Bids } {
  const { terms } = account;
  const { targets } = terms;
  const before = account.plans.at(-1);
  const allowed = targets.map(({ fillRate }) =>
    fillRate === undefined ? undefined : allowedOf(fillRate),
  );
  const opening = before?.shortage ?? targets.map(() => 0);
  const unsized = new Bids(
    terms,
    members,
    members.map(() => ({ demand: 1 })),
  );
  const first = unsized.ask({ shortage: opening, holding: 0, spend: 0 });
  const bids = new Bids(terms, members, first);

  // 1. The fill rates. The price rule needs the size of a shortage, which takes a price that is about right.
  const start = bids.units.map((unit, g) => (allowed[g] === undefined ? UNBOUNDED : FIRST) * unit);
  const near = before ? { shortage: before.shortage, quotes: first } : bids.losing(allowed, start);
  const plans = plansOf(account, bids, near.quotes);
  const aims = account.aims(plans);
  // Aims multiply the odds of a loss, so that no surplus of service is spent on empty shelves.
  const shares = allowed.map(
    (share, g) => share && (share * aims[g]) / (1 - share + share * aims[g]),
  );
  const served = bids.losing(shares, near.shortage, near.quotes);
  let prices: Prices = { shortage: served.shortage, holding: 0, spend: 0 };
  let { quotes } = served;
  const perMoney = moneyUnit(bids, prices, quotes);
  const seek = (key: 'holding' | 'spend', amountOf: (all: Quote[]) => number, aim: number) => {
    const search = new PriceSearch(
      before?.[key] || perMoney,
      perMoney / REACH,
      perMoney * REACH,
      FINE,
      key === 'spend',
    );
    while (!search.isDone) {
      prices = { ...prices, [key]: search.price };
      search.tell(amountOf((quotes = bids.ask(prices))), aim);
    }
    return search;
  };

  // 2. The money in stock. To offset one period's chance excess would empty the other shelves.
  const mostHeld = (terms.stockValue ?? Infinity) * aims[targets.length];
  if (totalOf(quotes, 'stockInAll') > mostHeld)
    seek('holding', (all) => totalOf(all, 'stockInAll'), mostHeld);

  // 3. The spend. Its price cuts the packs that are least likely to be needed for their money.
  const uncut = quotes;
  const { money, periods } = account.purse(date, days);
  const needed = (all: Quote[]): number =>
    sum(all.map(({ cost, flow, spare }) => cost + Math.max(0, (periods - 1) * flow - spare)));
  let given = members.map(() => prices);
  if (totalOf(quotes, 'cost') > 0 && needed(quotes) > money) {
    const { tooLow, enough } = seek('spend', needed, money);
    // Many packs may go at one price, and a least order at none. As many of those as fit are put back.
    const [strict, loose] = [
      { ...prices, spend: enough },
      { ...prices, spend: tooLow },
    ];
    const [few, more] = [enough === prices.spend ? quotes : bids.ask(strict), bids.ask(loose)];
    let left = Math.min(
      money - totalOf(few, 'cost'),
      Math.max(money - needed(few), enough === Infinity ? money : 0),
    );
    given = members.map((_, i) => {
      const extra = Math.max(more[i].cost - few[i].cost, needed([more[i]]) - needed([few[i]]));
      if (extra > left || more[i].cost <= few[i].cost) return strict;
      left -= extra;
      return loose;
    });
    quotes = given.map((own, i) => (own === loose ? more : few)[i]);
  }
  members.forEach((member, i) => member.steps.settle(bids.pricesOf(member, given[i])));
  const plan = { ...prices, plans, expected: expectedOf(bids, quotes, before === undefined) };
  return { plan, quotes, uncut, bids };
}

/** What a shortage costs for a unit of money, which is the size that μ and ν have when they bind. */
function moneyUnit(bids: Bids, prices: Prices, quotes: readonly Quote[]): number {
  const worth = bids.byGroup(
    quotes,
    ({ demand }, stake) => demand * (bids.pricesOf(stake, prices).shortage || stake.spareCost),
  );
  return (
    sum(worth) / sum(bids.byGroup(quotes, ({ demand }, { unitCost }) => demand * unitCost)) || 1
  );
}

/** What the price rule is told of each constraint. It gives a multiple of the price 1. */
function plansOf(account: RangeAccount, bids: Bids, quotes: readonly Quote[]): PlannedPrice[] {
  const { targets, stockValue: limit = 0 } = account.terms;
  const [demand, lost, coming] = [weighted('demand'), lostIn, weighted('lostBefore')].map((of) =>
    bids.byGroup(quotes, of),
  );
  const lumps = bids.byGroup(quotes, (quote, { weight }) => weight * weight * quote.lumps);
  const waits = bids.byGroup(quotes, (quote, { weight }) => weight * quote.demand * quote.leadTime);
  const wait = Math.floor(sum(waits) / sum(demand)) || 0;
  const lumpOf = (g: number): number =>
    Math.max(
      (LUMPS_TOGETHER * lumps[g]) / lost[g] || 0,
      LUMP_MEMORY * (account.plans.at(-1)?.plans[g].lump ?? 0),
    );
  const held = account.dueOf(targets.length).slice(0, wait);
  return [
    ...targets.map(({ fillRate }, g) => ({
      ...{ price: 1, paid: 0, allowance: allowedOf(fillRate) * demand[g], lump: lumpOf(g) },
      mostSaved: FILL_MARGIN,
      decided: { periods: waits[g] / demand[g] || 0, loss: coming[g] },
    })),
    {
      ...{
        price: 1,
        paid: 0,
        allowance: limit,
        lump: limit,
        mostSaved: STOCK_MARGIN,
        grace: STOCK_GRACE,
      },
      decided: { periods: held.length, loss: sum(held) },
    },
  ];
}

/** An order shows its effect when it arrives. The first plan also answers for the periods before that. */
function expectedOf(
  { members, terms }: Bids,
  quotes: readonly Quote[],
  isFirst: boolean,
): number[][] {
  const length = 1 + quotes.reduce((most, { leadTime }) => Math.max(most, leadTime), 0);
  const expected = [...terms.targets, 'stockValue'].map(() => new Array<number>(length).fill(0));
  quotes.forEach((quote, i) => {
    const [{ leadTime, lostBefore, stockValue }, { group, weight }] = [quote, members[i]];
    for (let s = isFirst ? 0 : leadTime; s <= leadTime; s++) {
      expected[group][s] +=
        s < leadTime ? (weight * lostBefore) / leadTime : lostIn(quote, members[i]);
      expected[terms.targets.length][s] += stockValue;
    }
  });
  return expected;
}
