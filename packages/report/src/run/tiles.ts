// The headline figures, each beside the strongest rival's.
import { amount, counted, percent, quantity } from '../format.js';
import { markup, type Content, type Markup } from '../html.js';
import type { Books } from '../trace/books.js';
import { coverOf, unmetShare, wasteShare, type Figures, type Score } from './figures.js';
import { gainOver, objectiveName } from './run.js';
import { worstMiss } from './standing.js';

export function tiles(figures: Figures): Markup {
  const all = [
    totalTile(figures),
    savingTile(figures),
    targetsTile(figures),
    ...unitTiles(figures),
  ].filter(Boolean);
  return markup`<dl class="tiles of-${`${all.length}`}">${all}</dl>`;
}

const tile = (label: string, value: Content, detail: string, rival?: string): Markup =>
  markup`<div><dt>${label}</dt><dd class="value">${value}</dd><dd>${detail}</dd>${rival && markup`<dd class="rival">Rival: <b>${rival}</b></dd>`}</div>`;

function totalTile(figures: Figures): Markup {
  const { objective, periods, noun, rivals } = figures;
  return tile(
    figures.books?.revenue ? 'Cost less revenue' : `Total ${objectiveName(figures)}`,
    markup`<data value="${`${objective}`}">${amount(objective)}</data>`,
    `${amount(objective / periods)} ${noun === 'hour' ? 'an' : 'a'} ${noun}`,
    rivals[0] && amount(rivals[0].objective),
  );
}

/** As a share of the other total, unless that would mislead: it is near zero, or of the other sign. */
export function gap(total: number, other: number): string {
  const size = Math.abs(total - other);
  if (total * other <= 0 || size >= 10 * Math.abs(other)) return amount(size);
  const share = size / Math.abs(other);
  return percent(share, share < 0.01 ? 2 : 1);
}

function savingTile(figures: Figures): Content {
  const { objective, bound, sense } = figures;
  const rival = figures.rivals.at(0);
  if (!rival) {
    return bound !== undefined && tile('Gap', gap(objective, bound), 'to perfect foresight');
  }
  const [better, worse] = sense === 'maximize' ? ['Gain', 'Loss'] : ['Saving', 'Extra cost'];
  const caveat = rival.missed > 0 ? `, which missed ${counted(rival.missed, 'target')}` : '';
  return tile(
    gainOver(figures, objective, rival.objective) >= 0 ? better : worse,
    gap(objective, rival.objective),
    `against the rival${caveat}`,
  );
}

export const metOf = ({ targets, missed }: Score): string =>
  `${amount(targets - missed)} of ${amount(targets)}`;

function targetsTile(figures: Figures): Content {
  const { targets, missed, worst, live, rivals } = figures;
  if (targets === 0) return undefined;
  return tile(
    live ? 'Targets met so far' : 'Targets met',
    markup`<span class="${missed > 0 ? 'bad' : 'good'}">${metOf(figures)}</span>`,
    worst ? worstMiss(worst, missed) : missed > 0 ? `${amount(missed)} missed` : 'none is missed',
    rivals[0] && metOf(rivals[0]),
  );
}

/** A small share is not rounded to none. */
export const share = (part: number): string => percent(part, part < 0.001 ? 3 : 1);

export function coverIn(books: Books, days?: number): string {
  const cover = coverOf(books, days);
  return cover === undefined ? '–' : amount(cover, 2);
}

export const coverName = (days?: number): string => `${days ? 'Days' : 'Periods'} of cover`;

function unitTiles({ books, rivals, hasStock, waits, spoils, days, periods }: Figures): Content[] {
  if (!books) return [];
  const theirs = rivals.at(0)?.books;
  const beside = (label: string, read: (books: Books) => string, detail: string) =>
    tile(label, read(books), detail, theirs && read(theirs));
  return [
    beside(
      waits ? 'Not served on time' : 'Unmet demand',
      (of) => share(unmetShare(of)),
      `${quantity(books.short)} of ${quantity(books.demand)} units`,
    ),
    spoils &&
      beside(
        'Waste',
        (of) => share(wasteShare(of)),
        `${quantity(books.wasted)} units ${hasStock ? 'expired' : 'went unused'}`,
      ),
    hasStock &&
      beside(
        coverName(days),
        (of) => coverIn(of, days),
        `${quantity(books.carried / periods)} units in stock on average` +
          (books.tiedUp ? `, worth ${amount(books.tiedUp / periods)}` : ''),
      ),
  ];
}
