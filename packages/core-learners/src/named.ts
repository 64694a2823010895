// The learners and price rules under the names that settings and flags use.
import * as everyLearner from './learners.js';
import * as everyRule from './price-rules.js';

type Hyphenated<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Hyphenated<Rest>}`
  : '';

type NameOf<Export> = Hyphenated<Export extends `${infer Stem}Prices` ? Stem : Export>;

type ByName<Exports> = { readonly [Export in keyof Exports as NameOf<Export>]: Exports[Export] };

const nameOf = (exported: string): string =>
  exported.replace(/Prices$/, '').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

function byName<Exports extends object>(exports: Exports): ByName<Exports> {
  const entries = Object.entries(exports).map(([key, make]): [string, unknown] => [
    nameOf(key),
    make,
  ]);
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))) as ByName<Exports>;
}

/** What makes each learner, by its name. */
export const learners: ByName<typeof everyLearner> = /* @__PURE__ */ byName(everyLearner);

/** What makes each price rule, by its name. */
export const priceRules: ByName<typeof everyRule> = /* @__PURE__ */ byName(everyRule);
