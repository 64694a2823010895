// The stochastic file, read into factors that are independent of each other.
import { normal, uniform } from '@recourse/two-stage-model';
import { quoted } from '../errors.js';
import type { Core } from './core.js';
import { Entries } from './entries.js';
import type { Factor, Finite, Realisation } from './factors.js';
import {
  expectFields,
  fail,
  numberAt,
  pairsFrom,
  readSections,
  textOf,
  type Line,
  type Section,
} from './sections.js';
import type { SecondStage } from './time.js';

const FAMILIES: Readonly<Record<string, readonly string[]>> = {
  INDEP: ['DISCRETE', 'UNIFORM', 'NORMAL'],
  BLOCKS: ['DISCRETE'],
  SCENARIOS: ['DISCRETE'],
};
const MODIFIERS = ['REPLACE', 'ADD', 'MULTIPLY'];
/** All scenarios are realisations of the one factor with this key. */
const SCENARIOS = 'scenarios';

export function readStochastic(
  input: Uint8Array | string,
  file: string,
  core: Core,
  second: SecondStage,
): { entries: Entries; factors: Factor[] } {
  const names = ['STOCH', 'NAME', ...Object.keys(FAMILIES)];
  return readSections(textOf(input, file), file, names, (sections) => {
    const reader = new FactorReader(new Entries(core, second));
    for (const section of sections) if (Object.hasOwn(FAMILIES, section.name)) reader.read(section);
    return { entries: reader.entries, factors: [...reader.factors.values()] };
  });
}

class FactorReader {
  readonly factors = new Map<string, Factor>();
  /** The factor that each entry belongs to. */
  private readonly owners = new Map<number, string>();
  private readonly scenarios = new Map<string, Realisation>();
  private modifier = 'REPLACE';

  constructor(readonly entries: Entries) {}

  read({ name, header, lines }: Section): void {
    const words = header.fields.map((field) => field.toUpperCase());
    const odd = words.find((word) => !FAMILIES[name].includes(word) && !MODIFIERS.includes(word));
    if (odd !== undefined) {
      fail(header, `${name} ${quoted(odd)} is not supported. Use ${FAMILIES[name].join(', ')}.`);
    }
    this.modifier = words.find((word) => MODIFIERS.includes(word)) ?? 'REPLACE';
    const family = words.find((word) => !MODIFIERS.includes(word)) ?? 'DISCRETE';
    if (name === 'INDEP') for (const at of lines) this.independent(at, family);
    else this.joint(lines, name === 'BLOCKS' ? 'BL' : 'SC');
  }

  /** `column row value [stage] probability`, or two parameters in place of the numbers. */
  private independent(at: Line, family: string): void {
    const { fields } = at;
    const start = this.entries.isBound(at) ? 3 : 2;
    expectFields(at, [start + 2, start + 3], 'a column, a row, a value, a stage and a probability');
    const indices =
      start === 3 ? this.entries.inBounds(at) : this.entries.inRow(at, fields[0], fields[1]);
    const key = `${family} ${family === 'DISCRETE' ? indices.join() : at.line}`;
    const [first, last] = [fields[start], fields[fields.length - 1]];
    if (family === 'DISCRETE')
      return this.set(at, key, this.realise(at, key, last), indices, first);

    const [a, b] = [numberAt(at, first), numberAt(at, last)];
    if (family === 'NORMAL' && b < 0) fail(at, `the variance ${b} is negative. Change its sign.`);
    if (family === 'UNIFORM' && b < a)
      fail(at, `the interval from ${a} to ${b} is empty. Swap its ends.`);
    const quantile = family === 'NORMAL' ? normal(a, Math.sqrt(b)) : uniform(a, b);
    const changes = indices.map((index) => ({ index, change: this.claim(at, key, index) }));
    this.factors.set(key, {
      valuesAt: (p) => changes.map(({ index, change }) => [index, change(quantile(p))]),
    });
  }

  /** A BL or SC line opens a realisation, and the lines after it give its values. */
  private joint(lines: readonly Line[], code: 'BL' | 'SC'): void {
    let open: { key: string; realisation: Realisation } | undefined;
    for (const at of lines) {
      const { fields } = at;
      if (fields[0].toUpperCase() === code && !this.entries.isCoefficient(at)) {
        open = code === 'BL' ? this.openBlock(at) : this.openScenario(at);
      } else if (!open) fail(at, `expected a line that starts with ${code} before any value.`);
      else if (fields.length === 4 && this.entries.isBound(at)) {
        this.set(at, open.key, open.realisation, this.entries.inBounds(at), fields[3]);
      } else {
        expectFields(at, [3, 5], 'a column, then one or two rows with a value each');
        for (const [row, value] of pairsFrom(at, 1)) {
          this.set(at, open.key, open.realisation, this.entries.inRow(at, fields[0], row), value);
        }
      }
    }
  }

  /** What a block's later realisations leave out is as in its first. */
  private openBlock(at: Line): { key: string; realisation: Realisation } {
    expectFields(at, [3, 4], 'BL, a block, a stage and a probability');
    const key = `block ${at.fields[1]}`;
    const parent = this.finite(at, key).realisations.at(0);
    return { key, realisation: this.realise(at, key, at.fields[at.fields.length - 1], { parent }) };
  }

  private openScenario(at: Line): { key: string; realisation: Realisation } {
    expectFields(at, [4, 5], 'SC, a scenario, its parent, a probability and a stage');
    const [, name, parentName, probability] = at.fields;
    const parent = this.scenarios.get(parentName);
    if (!parent && !/^['"]?ROOT['"]?$/i.test(parentName)) {
      fail(at, `${quoted(parentName)} is not an earlier scenario. Name one, or ROOT.`);
    }
    if (this.scenarios.has(name))
      fail(at, `there are two scenarios named ${quoted(name)}. Rename one.`);
    const realisation = this.realise(at, SCENARIOS, probability, { parent, name });
    this.scenarios.set(name, realisation);
    return { key: SCENARIOS, realisation };
  }

  private finite(at: Line, key: string): Finite {
    const known = this.factors.get(key);
    const factor = known && 'realisations' in known ? known : { at, realisations: [] };
    this.factors.set(key, factor);
    return factor;
  }

  private realise(
    at: Line,
    key: string,
    text: string,
    origin?: Pick<Realisation, 'parent' | 'name'>,
  ): Realisation {
    const probability = numberAt(at, text);
    if (probability < 0 || probability > 1)
      fail(at, `${quoted(text)} is not a probability. Give a number from 0 to 1.`);
    const realisation = { probability, ...origin, values: new Map<number, number>() };
    this.finite(at, key).realisations.push(realisation);
    return realisation;
  }

  private set(
    at: Line,
    key: string,
    { values, parent }: Realisation,
    indices: readonly number[],
    text: string,
  ): void {
    for (const index of indices) {
      if (values.has(index)) fail(at, 'this number is given twice in one realisation. Keep one.');
      const value = this.claim(at, key, index)(numberAt(at, text));
      if (this.entries.isEarly(index)) this.entries.settle(at, index, value, !parent);
      else values.set(index, value);
    }
  }

  /** Gives an entry to a factor, and returns how the file's numbers change the core's. */
  private claim(at: Line, key: string, index: number): (value: number) => number {
    if (key !== SCENARIOS) this.entries.refuseEarly(at, index);
    if ((this.owners.get(index) ?? key) !== key) {
      fail(at, 'this number already has a distribution earlier in the file. Keep one.');
    }
    this.owners.set(index, key);
    const base = this.entries.defaults[index];
    if (this.modifier === 'REPLACE') return (value) => value;
    if (!Number.isFinite(base))
      fail(at, `${this.modifier} needs a finite number in the core file.`);
    return this.modifier === 'ADD' ? (value) => base + value : (value) => base * value;
  }
}
