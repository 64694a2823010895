// What an item has sold so far, as a buyer would glance at it before signing an order.
import type { Row } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';

export interface TrackRecord {
  /** The rows since the first sale, those that had a sale, and those of ordinary gaps. */
  readonly rows: number;
  readonly sales: number;
  readonly zeros: number;
  /** The latest rows' demand, and the most that so many rows in a row have had. */
  readonly latest: readonly number[];
  readonly most: number;
  /** The largest ordinary row. */
  readonly peak: number;
  /** The present run of rows with no sale, and the longest before it. */
  readonly gap: number;
  readonly longestGap: number;
  /** The latest row that was unlike the rest. */
  readonly odd?: Oddity & { readonly row: number };
}

export interface Oddity {
  readonly kind: 'spike' | 'gap';
  /** The demand of a spike, or the rows of a gap. */
  readonly size: number;
}

/** Until an item has had this many sales, nothing is unlike it. */
const FEWEST_SALES = 5;
/** A spike is this many times the largest ordinary row. */
const SPIKE = 2.5;
/** Each spike makes this much more seem ordinary, so that a lasting rise soon is. */
const GROWTH = 1.25;
/** A gap has at least this many rows, and less than this chance among the item's other rows. */
const SHORTEST_GAP = 3;
const GAP_CHANCE = 1e-3;
/** An odd row sways the order for about this many rows, by when the quick means have forgotten it. */
const RECENT = 8;
/** A longer cover's most is scaled up from this many rows. */
const LONGEST_WINDOW = 32;

export const NO_RECORD: TrackRecord = {
  rows: 0,
  sales: 0,
  zeros: 0,
  latest: [],
  most: 0,
  peak: 0,
  gap: 0,
  longestGap: 0,
};

export function withRow(record: TrackRecord, { values, soldOut }: Row, cover: number): TrackRecord {
  const { rows, sales, zeros, peak, gap, longestGap } = record;
  const value = sum(values);
  // A row that is marked as sold out is no riddle, and one before the first sale is no gap.
  if (value === 0 && (rows === 0 || soldOut?.includes(true))) return record;
  const latest = record.latest.slice(
    record.latest.length >= Math.min(cover, LONGEST_WINDOW) ? 1 : 0,
  );
  latest.push(value);
  const isSpike = sales >= FEWEST_SALES && value > SPIKE * peak;
  const endsOddGap = value > 0 && isOddGap(record);
  const odd = endsOddGap
    ? { kind: 'gap' as const, size: gap }
    : isSpike && { kind: 'spike' as const, size: value };
  return {
    rows: rows + 1,
    sales: sales + Number(value > 0),
    zeros: value > 0 && !endsOddGap ? zeros + gap : zeros,
    latest,
    most: Math.max(record.most, sum(latest)),
    peak: isSpike ? GROWTH * peak : Math.max(peak, value),
    gap: value > 0 ? 0 : gap + 1,
    longestGap: value > 0 ? Math.max(longestGap, gap) : longestGap,
    odd: odd ? { ...odd, row: rows + 1 } : record.odd,
  };
}

const isOddGap = ({ sales, zeros, gap, longestGap }: TrackRecord): boolean =>
  sales >= FEWEST_SALES &&
  gap >= SHORTEST_GAP &&
  gap > longestGap &&
  ((zeros + 1) / (zeros + sales + 2)) ** gap < GAP_CHANCE;

/** What is odd about the rows that the next order rests on, if anything. */
export function oddityOf(record: TrackRecord): Oddity | undefined {
  if (isOddGap(record)) return { kind: 'gap', size: record.gap };
  return record.odd && record.rows - record.odd.row < RECENT ? record.odd : undefined;
}

/** The most that the item has sold in so many periods. */
export const mostIn = ({ latest, most }: TrackRecord, periods: number): number =>
  most * Math.max(1, periods / (latest.length || 1));
