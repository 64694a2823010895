const BOOKS = {
  ...{ demand: 100, short: 2, shipped: 98, wasted: 2, carried: 300 },
  ...{
    goods: 90,
    waste: 2,
    holding: 6,
    ordering: 0,
    delivery: 0,
    shortage: 2,
    waiting: 0,
    revenue: 0,
  },
};

/** A made-up item of a catalogue, with nothing odd about it but what is given. */
export const itemOf = (name, figures = {}, books = {}) => ({
  name,
  folder: name,
  figures: {
    ...{ policy: 'ial', sense: 'minimize', isNetwork: true, hasStock: true, spoils: true },
    ...{ periods: 10, dates: ['2025-01-01', '2025-01-10'], noun: 'day', days: 1 },
    ...{ objective: 100, targets: 0, missed: 0, books: { ...BOOKS, ...books } },
    rivals: [{ name: 'Rule', objective: 110, targets: 0, missed: 0 }],
    next: { date: '2025-01-11', units: 12, notes: [] },
    ...figures,
  },
});
