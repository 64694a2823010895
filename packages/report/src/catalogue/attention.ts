// Which items a planner should look at first, and why.
import { amount, capitalised, counted, quantity } from '../format.js';
import { coverOf, unmetShare, wasteShare, type Figures } from '../run/figures.js';
import { gainOver } from '../run/run.js';
import { goal, headingOf, reached, severity } from '../run/standing.js';
import { coverIn, gap, share } from '../run/tiles.js';
import type { CatalogueItem } from './item.js';
import { rivalIn } from './totals.js';

interface Reason {
  /** A few words for the table, and a sentence for the list. */
  readonly tag: string;
  readonly text: string;
  /** A lower tier comes first, and within a tier the higher stake. */
  readonly tier: number;
  readonly stake: number;
}

/** An item that needs attention, by its index. Its most urgent reason is first. */
export interface Flagged {
  readonly index: number;
  readonly reasons: readonly Reason[];
}

/** A target that is missed by less than this share of itself is as good as met. */
const LEAST_MISS = 0.01;
/** Waste, unmet demand or extra cost below this share is ordinary in any catalogue. */
const LEAST_SHARE = 0.1;
/** An item stands out at this many times the catalogue's rate. */
const TIMES = 2;
/** Stock for fewer days than this (or periods, where there are no dates) is never too much. */
const LEAST_COVER = 28;
/** An item is not worth a look for less than this share of what the mean item costs or holds. */
const LEAST_STAKE = 0.25;
/** A warning that more than this share of the items have is about the table, and not the item. */
const RARE = 0.2;

/** The items that need attention, the most urgent first. */
export function attentionOf(items: readonly CatalogueItem[], whole?: Figures): Flagged[] {
  const isRare = rarity(items);
  const flagged = items.flatMap(({ figures, error = '', warnings = [] }, index) => {
    const reasons: Reason[] =
      figures && whole
        ? [
            ...ofTargets(figures),
            ...ofMoney(figures, whole, items.length),
            ...ofUnits(figures, whole, items.length),
          ]
        : [{ tag: 'Failed', text: `It could not be run: ${error}`, tier: 0, stake: 0 }];
    const warning = warnings.find(isRare);
    if (warning) reasons.push({ tag: 'Warning', text: capitalised(warning), tier: 3, stake: 0 });
    return reasons.length > 0 ? { index, reasons: reasons.sort(byUrgency) } : [];
  });
  return flagged.sort((a, b) => byUrgency(a.reasons[0], b.reasons[0]));
}

const byUrgency = (a: Reason, b: Reason): number => a.tier - b.tier || b.stake - a.stake;

/** Warnings that differ only in their figures and names have one cause. */
export const causeOf = (warning: string): string => warning.replace(/"[^"]*"|\d[\d.,:-]*/g, '');

function rarity(items: readonly CatalogueItem[]): (warning: string) => boolean {
  const counts = new Map<string, number>();
  for (const { warnings = [] } of items) {
    for (const cause of new Set(warnings.map(causeOf)))
      counts.set(cause, (counts.get(cause) ?? 0) + 1);
  }
  return (warning) => (counts.get(causeOf(warning)) ?? 0) <= Math.max(1, RARE * items.length);
}

function ofTargets({ worst, missed, books, live }: Figures): Reason[] {
  if (!worst || severity(worst) < LEAST_MISS) return [];
  const others = missed > 1 ? ` It misses ${counted(missed - 1, 'other target')} too.` : '';
  const text = `${headingOf(worst.name)} is ${reached(worst)}${live ? ' so far' : ''}, against a target of ${goal(worst)}.${others}`;
  const stake = severity(worst) * (books?.demand ?? 1);
  return [{ tag: live ? 'Behind target' : 'Missed target', text, tier: 1, stake }];
}

/** A rival that is cheap because it misses more targets is no reason to look. */
function ofMoney(own: Figures, whole: Figures, count: number): Reason[] {
  const rival = rivalIn(own, whole);
  if (!rival || rival.missed > own.missed) return [];
  const loss = -gainOver(own, own.objective, rival.objective);
  const least = Math.max(
    LEAST_SHARE * Math.abs(rival.objective),
    (LEAST_STAKE * Math.abs(whole.objective)) / count,
  );
  if (loss <= least) return [];
  const text = `It does ${gap(own.objective, rival.objective)} worse than the rival: ${amount(own.objective)} against ${amount(rival.objective)}.`;
  return [{ tag: 'Rival is better', text, tier: 2, stake: loss }];
}

function ofUnits(own: Figures, whole: Figures, count: number): Reason[] {
  const [{ books, days, periods }, all] = [own, whole.books];
  if (!books || !all) return [];
  const reasons: Reason[] = [];
  const add = (tag: string, text: string, stake: number) =>
    reasons.push({ tag, text, tier: 2, stake });
  const standsOut = (read: typeof wasteShare, part: 'wasted' | 'short') =>
    read(books) >= Math.max(LEAST_SHARE, TIMES * read(all)) && books[part] >= all[part] / count;
  // An item with a target is judged by that.
  if (own.targets === 0 && standsOut(unmetShare, 'short')) {
    const text = `${share(unmetShare(books))} of its demand is unmet (${quantity(books.short)} units), against ${share(unmetShare(all))} for all items.`;
    add('Often short', text, books.shortage + books.waiting);
  }
  if (standsOut(wasteShare, 'wasted')) {
    const text = `${share(wasteShare(books))} of it is wasted (${quantity(books.wasted)} units), against ${share(wasteShare(all))} for all items.`;
    add('Much waste', text, books.waste);
  }
  const cover = coverOf(books, days) ?? Infinity;
  const isSlow = cover >= Math.max(LEAST_COVER, TIMES * (coverOf(all, days) ?? 0));
  if (isSlow && books.carried > (LEAST_STAKE * all.carried) / count) {
    const text =
      cover === Infinity
        ? `It holds ${quantity(books.carried / periods)} units, and had no demand.`
        : `Its stock covers ${coverIn(books, days)} ${days ? 'days' : 'periods'}, against ${coverIn(all, days)} for all items.`;
    add('Slow stock', text, books.holding);
  }
  return reasons;
}
