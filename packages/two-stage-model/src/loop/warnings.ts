import { suggestion } from '../problem/names.js';
import type { PolicyOptions } from './types.js';

/** Node and browsers both have it, but the language's own types do not. */
declare const console: { warn(message: string): void };

type Warn = (message: string) => void;

const toConsole: Warn = (message) => console.warn(`Recourse: ${message}`);

/** Says each thing once, as the same fault tends to come back in every period. */
export function warner(onWarning: Warn = toConsole): Warn {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) onWarning(message);
    said.add(message);
  };
}

/** Warns of each option that is not among `names`, as it would otherwise be ignored in silence. */
export function warnOfStrays(
  owner: string,
  options: object,
  names: readonly string[],
  warn = toConsole,
): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || names.includes(name)) continue;
    warn(`${owner} has no option "${name}", so it is ignored. ${suggestion(name, names)}`);
  }
}

const SHARED: readonly (keyof PolicyOptions)[] = [
  'horizon',
  'seed',
  'solver',
  'prices',
  'salesOnly',
  'onWarning',
  'onProgress',
];

/** Warns of each option that is neither one of `PolicyOptions` nor among a policy's `own`. */
export function checkOptions(
  owner: string,
  options: Partial<PolicyOptions>,
  own: readonly string[],
): void {
  warnOfStrays(owner, options, [...SHARED, ...own], options.onWarning ?? toConsole);
}
