const ROUNDS = 11;
/** Microseconds of processor time that each contender gets in a round. */
const SLICE = 40_000;

/** Processor time is used because other work on the machine disturbs it less than the clock. */
function microseconds(work, repeats) {
  const before = process.cpuUsage();
  for (let k = 0; k < repeats; k++) work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/** Warms the work up, and returns how many calls fill a slice. */
function calibrate(work, slice) {
  let repeats = 1;
  while (microseconds(work, repeats) < slice) repeats *= 2;
  microseconds(work, 2 * repeats);
  return Math.ceil((repeats * slice) / Math.max(microseconds(work, repeats), slice / 10));
}

/**
 * Times named synchronous functions in turn, round after round, so that a slow spell falls on all
 * alike. Returns, for each name, the microseconds per call in each round.
 */
export function measure(contenders, { rounds = ROUNDS, slice = SLICE } = {}) {
  const entries = Object.entries(contenders).map(([name, work]) => ({
    name,
    work,
    repeats: calibrate(work, slice),
    times: [],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { work, repeats, times } of round % 2 ? entries.toReversed() : entries) {
      times.push(microseconds(work, repeats) / repeats);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, times]));
}

/** The median of some samples, with their lower and upper quartiles. */
export function spread(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round(share * (sorted.length - 1))];
  return { median: at(0.5), low: at(0.25), high: at(0.75) };
}

/** How many times faster `times` is than `baseline`, compared round by round. */
export const ratio = (baseline, times) =>
  spread(times.map((time, round) => baseline[round] / time));

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en');

export const formatRatio = ({ median, low, high }) =>
  `${figure(median)}× (${figure(low)}–${figure(high)})`;

export const verdict = ({ median }, target) => `${target}× ${median >= target ? 'met' : 'MISSED'}`;

/** Prints a Markdown table, with the first column to the left and the others to the right. */
export function printTable(header, rows) {
  const widths = header.map((_, c) =>
    Math.max(3, ...[header, ...rows].map((row) => row[c].length)),
  );
  const pad = (cell, c) => (c === 0 ? cell.padEnd(widths[c]) : cell.padStart(widths[c]));
  for (const row of [header, widths.map((width) => '-'.repeat(width)), ...rows]) {
    console.log(`| ${row.map(pad).join(' | ')} |`);
  }
  console.log();
}
