import type { LpRow } from '@recourse/lp-adapters';
import { InputError, type Problem, type Row } from '@recourse/two-stage-model';
import { solveProgram } from '../regret/solve-program.js';

interface Bid {
  readonly bidder: number;
  readonly amount: number;
}

interface Adwords {
  readonly problem: Problem;
  /** Each query, as the place of its keyword. */
  readonly rows: Row[];
  readonly budgets: readonly number[];
  readonly bidsByKeyword: readonly (readonly Bid[])[];
}

/**
 * Reads a CSV of bids (bidder, keyword, bid, and the budget on a bidder's first line) and a list of
 * queries, one a line. A query goes whole to one bidder who can still pay, or to none.
 */
export function readAdwords(bidsText: string, queriesText: string): Adwords {
  const budgets = new Map<string, number>();
  const bids = new Map<string, Bid[]>();
  for (const line of linesOf(bidsText).slice(1)) {
    const [name, keyword, bid, budget] = line.split(',');
    if (!budgets.has(name)) budgets.set(name, Number(budget || NaN));
    const amount = Number(bid || NaN);
    if (!(amount >= 0 && Number(budgets.get(name)) >= 0)) {
      throw new InputError(`Expected "bidder,keyword,bid,budget" in the bids, not "${line}".`);
    }
    const bidder = [...budgets.keys()].indexOf(name);
    bids.set(keyword, [...(bids.get(keyword) ?? []), { bidder, amount }]);
  }
  const places = new Map([...bids.keys()].map((keyword, k) => [keyword, k]));
  const rows = linesOf(queriesText).map((query) => ({ values: [places.get(query) ?? -1] }));
  if (bids.size === 0 || rows.length === 0) {
    throw new InputError('AdWords needs at least one bid and one query, but a file is empty.');
  }
  const bidsByKeyword = [...bids.values()];
  const problem = adwordsProblem(budgets, bidsByKeyword);
  return { problem, rows, budgets: [...budgets.values()], bidsByKeyword };
}

/** The most revenue possible with every query known, if a query could be split among bidders. */
export function adwordsBound({ rows, budgets, bidsByKeyword }: Adwords): number {
  const bids = bidsByKeyword.flatMap((own, keyword) => own.map((bid) => ({ ...bid, keyword })));
  const atMost = (upper: number, rate: (bid: (typeof bids)[number]) => number): LpRow => {
    const columns = [...bids.keys()].filter((j) => rate(bids[j]) > 0);
    return { columns, values: columns.map((j) => rate(bids[j])), lower: -Infinity, upper };
  };
  const asked = (keyword: number) => rows.filter(({ values }) => values[0] === keyword).length;
  const { objective } = solveProgram({
    cost: bids.map(({ amount }) => -amount),
    lower: bids.map(() => 0),
    upper: bids.map(() => Infinity),
    rows: [
      ...budgets.map((budget, i) => atMost(budget, (bid) => (bid.bidder === i ? bid.amount : 0))),
      ...bidsByKeyword.map((_, k) => atMost(asked(k), (bid) => Number(bid.keyword === k))),
    ],
  });
  return -objective;
}

const linesOf = (text: string): string[] => text.split(/\r?\n/).filter((line) => line.trim());

function adwordsProblem(
  budgets: ReadonlyMap<string, number>,
  bidsByKeyword: readonly (readonly Bid[])[],
): Problem {
  // A budget is money, so a unit of it is worth about a unit of revenue.
  const scales = { commitment: [], prices: [...budgets].map(() => 1) };
  return {
    sense: 'maximize',
    columns: ['keyword'],
    firstStage: { variables: [] },
    responseVariables: ['winner'],
    constraints: [...budgets].map(([name, target]) => ({
      name: `budget:${name}`,
      direction: 'atMost',
      form: 'total',
      target,
      hard: true,
    })),
    slope: 'exact',
    open({ horizon }) {
      const bound = [...budgets.values()].map((budget) => budget / horizon);
      // The published revenues take each bid off a floating-point balance, whose rounding now and
      // then refuses a last bid. The ledger's sums round otherwise, so the balances are kept here.
      let balances = [...budgets.values()];
      return {
        save: () => [...balances],
        restore: (saved) => void (balances = [...(saved as number[])]),
        scales: () => scales,
        respond(_, [keyword], prices, remaining) {
          let winner: Bid = { bidder: -1, amount: 0 };
          let best = 0;
          for (const bid of bidsByKeyword[keyword] ?? []) {
            const worth = bid.amount * (1 - prices[bid.bidder]);
            const canPay = !remaining || bid.amount <= balances[bid.bidder];
            if (canPay && worth > best) [winner, best] = [bid, worth];
          }
          if (remaining && winner.bidder >= 0) balances[winner.bidder] -= winner.amount;
          const use = bound.map((_, i) => (i === winner.bidder ? winner.amount : 0));
          return { response: [winner.bidder], cost: -winner.amount, use, bound, subgradient: [] };
        },
      };
    },
  };
}
