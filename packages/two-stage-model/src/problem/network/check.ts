import { ModelError } from '../errors.js';
import { suggestion } from '../names.js';
import { checkKeys, checkNumber, type Path } from '../spec-checks.js';
import { checkStockKeys, STOCK_KEYS } from '../stock/check.js';
import type { LinkSpec, NetworkSpec } from './spec.js';

const SINK_KEYS = [
  'column',
  'revenue',
  'shortageCost',
  'fillRate',
  'inStockRate',
  'cap',
  'backorderCost',
];

/** Checks a network, and returns its links: those given, or else every pair. */
export function checkNetwork(spec: NetworkSpec): readonly LinkSpec[] {
  checkKeys(spec, ['version', 'kind', 'sources', 'sinks', 'links', 'wholeUnits', 'inRange'], []);
  if (spec.wholeUnits !== undefined && typeof spec.wholeUnits !== 'boolean') {
    throw new ModelError(['wholeUnits'], 'write true or false.');
  }
  const [sources, sinks] = (['sources', 'sinks'] as const).map((part) => {
    const names = Object.keys(spec[part] ?? {});
    if (names.length === 0) throw new ModelError([part], 'declare at least one.');
    return names;
  });
  for (const [name, source] of Object.entries(spec.sources)) {
    const path = ['sources', name];
    checkKeys(source, ['unitCost', 'min', 'max', 'levels', 'budget', ...STOCK_KEYS], path);
    checkStockKeys(source, path);
    checkNumber(source.unitCost, [...path, 'unitCost']);
    checkNumber(source.min, [...path, 'min'], 0);
    checkNumber(source.budget, [...path, 'budget'], 0);
    source.levels?.forEach((level, i) => checkNumber(level, [...path, 'levels', i], 0));
    if (
      (source.unitCost ?? 0) < 0 &&
      (source.max ?? source.levels ?? source.budget) === undefined
    ) {
      throw new ModelError(path, 'with a negative unitCost more is always better. Give it a max.');
    }
  }
  for (const [name, sink] of Object.entries(spec.sinks)) {
    const path = ['sinks', name];
    checkKeys(sink, SINK_KEYS, path);
    checkNumber(sink.backorderCost, [...path, 'backorderCost'], 0);
    checkNumber(sink.revenue, [...path, 'revenue']);
    checkNumber(sink.shortageCost, [...path, 'shortageCost']);
    checkNumber(sink.cap, [...path, 'cap'], 0);
    checkShare(sink.fillRate, [...path, 'fillRate']);
    checkShare(sink.inStockRate, [...path, 'inStockRate']);
  }
  if (!spec.links) return sources.flatMap((from) => sinks.map((to) => ({ from, to })));
  checkLinks(spec.links, sources, sinks);
  return spec.links;
}

function checkShare(share: number | undefined, path: Path): void {
  checkNumber(share, path, 0);
  if (share === undefined || share <= 1) return;
  const mend =
    share <= 100 ? ` For ${share}%, write ${Number((share / 100).toPrecision(12))}.` : '';
  throw new ModelError(path, `${share} is not a share between 0 and 1.${mend}`);
}

function checkLinks(links: readonly LinkSpec[], sources: string[], sinks: string[]): void {
  const pairs = new Set<string>();
  links.forEach((link, i) => {
    checkKeys(link, ['from', 'to', 'unitCost'], ['links', i]);
    checkNumber(link.unitCost, ['links', i, 'unitCost']);
    for (const [end, kind, known] of [
      ['from', 'source', sources],
      ['to', 'sink', sinks],
    ] as const) {
      if (known.includes(link[end])) continue;
      const hint = suggestion(String(link[end]), known);
      throw new ModelError(['links', i, end], `there is no ${kind} "${link[end]}". ${hint}`);
    }
    const pair = JSON.stringify([link.from, link.to]);
    if (pairs.has(pair)) {
      throw new ModelError(
        ['links', i],
        `"${link.from}" is linked to "${link.to}" twice. Keep one.`,
      );
    }
    pairs.add(pair);
  });
  const reached = new Set(links.map(({ to }) => to));
  const stranded = sinks.find((sink) => !reached.has(sink));
  if (stranded !== undefined) {
    throw new ModelError(
      ['sinks', stranded],
      `no link reaches this store. Add a link with "to: ${stranded}", or remove the store.`,
    );
  }
}
