// How one of an item's columns stands to its pool, and so what index it is given.
import type { Known, Row, Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { gapsOf, movedUsual, valuesOf, type Driver, type Usual } from './drivers.js';
import {
  begin,
  errorOf,
  liftOf,
  newMember,
  readingOf,
  updateMember,
  varianceOf,
} from './member.js';
import type { Member } from './member.js';
import { SEASON_WIDTHS, type Season } from './season.js';
import type { Lesson } from './shared.js';

export interface Follower {
  /** The same as the pool keeps. The item works it out again, so that its job need not carry it. */
  readonly member: Member;
  /** The drivers' long-run means, at which the index is 1. */
  readonly means: Usual;
  /** Σ precision · surge · error and Σ precision · surge², from which its loading follows. */
  readonly moment: number;
  readonly evidence: number;
}

export const newFollower: Follower = { member: newMember, means: [], moment: 0, evidence: 0 };

/** Before its rows say otherwise, an item's season is the catalogue's to within this share. */
const LOADING_DEVIATION = 0.6;
/** In logs. A day on which every shop is closed says little of who follows the season most. */
const WIDEST_SURGE = 1;
/** A series whose errors are this share of its mean takes half of its weekdays from the pool. */
const ROUGH_SERIES = 0.55;

/** How strongly a series follows the shared season: 1 is like the others, and 0 is not at all. */
const loadingOf = ({ moment, evidence }: Follower): number =>
  1 + moment / (evidence + LOADING_DEVIATION ** -2);

/** A smooth series learns its own weekdays within weeks, and the pool's would only blur them. */
const weekdayShare = (member: Member): number =>
  member.level > 0 ? 1 / (1 + (ROUGH_SERIES ** 2 / varianceOf(member, member.level)) ** 2) : 1;

/** index = exp(loading · (yearly + share · weekday) + lift). */
export const indexOf = (follower: Follower, { yearly, weekday }: Season, lift: number): number =>
  Math.exp(loadingOf(follower) * (yearly + weekdayShare(follower.member) * weekday) + lift);

/** lift = β · (drivers − their means), for column j. */
export function liftFor(
  { means }: Follower,
  j: number,
  coefficients: Vector,
  drivers: readonly Driver[],
  known?: Known,
): number {
  if (drivers.length === 0) return 0;
  return liftOf(coefficients, gapsOf(drivers, valuesOf(drivers, known, j), means));
}

/** Learns from column j of a row, and from what the pool made of the same period. */
export function follow(
  follower: Follower,
  row: Row,
  j: number,
  lesson: Lesson,
  allDrivers: readonly Driver[],
): Follower {
  // A backtest's list also has the drivers that came later.
  const drivers = allDrivers.slice(0, lesson.coefficients.length - SEASON_WIDTHS.length);
  if (follower.member.level === 0) {
    const member = begin(follower.member, row, j, drivers);
    return { member, means: member.usual, moment: follower.moment, evidence: follower.evidence };
  }
  const reading = readingOf(follower.member, row, j, drivers, lesson.coefficients);
  const member = updateMember(follower.member, reading, lesson.surge);
  if (!reading) return { ...follower, member };
  const surge = clamp(lesson.surge, WIDEST_SURGE);
  const gaps = gapsOf(drivers, reading.drivers, follower.means);
  return {
    member,
    means: movedUsual(reading.drivers, gaps, follower.means, 1 / member.rows),
    moment: follower.moment + reading.precision * surge * errorOf(reading, Math.exp(lesson.surge)),
    evidence: follower.evidence + reading.precision * surge ** 2,
  };
}
