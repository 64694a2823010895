import type { LinearSpec } from '@recourse/two-stage-model';
import { counted, FileError, quoted } from '../errors.js';
import { randomnessOf, type Randomness } from './factors.js';
import { readCore } from './read-core.js';
import { fail, textOf } from './sections.js';
import { specOf } from './spec.js';
import { readStochastic } from './stochastic.js';
import { readTime } from './time.js';

type SmpsFiles<Value> = Readonly<Record<'core' | 'time' | 'stochastic', Value>>;

/** A two-stage problem: `linear(spec)` reads the columns that `distribution` gives. */
export interface Smps extends Randomness {
  readonly name: string;
  readonly spec: LinearSpec;
  readonly warnings: readonly string[];
}

const UNNAMED = { core: 'core file', time: 'time file', stochastic: 'stochastic file' };

/** Reads the three files of a two-stage SMPS problem. `files` names them in messages. */
export function readSmps(
  inputs: SmpsFiles<Uint8Array | string>,
  { files = UNNAMED }: { readonly files?: SmpsFiles<string> } = {},
): Smps {
  const core = readCore(inputs.core, files.core);
  for (const { name, semicontinuous } of core.columns.values()) {
    if (!semicontinuous) continue;
    fail(
      semicontinuous,
      `semicontinuous bounds are not supported in SMPS. Switch ${quoted(name)} with a 0/1 variable.`,
    );
  }
  const second = readTime(inputs.time, files.time, core);
  const { entries, factors } = readStochastic(inputs.stochastic, files.stochastic, core, second);
  const { spec, readings } = specOf(core, second, entries);
  const randomness = randomnessOf(factors, entries.defaults, readings, core.warnings);
  return { name: core.name, spec, ...randomness, warnings: [...core.warnings] };
}

/** The three file names in a `.smps` file: told apart by their endings, or else by their order. */
export function readSmpsList(
  input: Uint8Array | string,
  { file = 'SMPS file' }: { readonly file?: string } = {},
): SmpsFiles<string> {
  const names = textOf(input, file)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('*'));
  if (names.length !== 3) {
    throw new FileError(
      { file },
      `it has ${counted(names.length, 'line')}. List the core, time and stochastic files, one on each line.`,
    );
  }
  const found = [/\.(core?|mps)$/i, /\.time?$/i, /\.sto(ch?)?$/i].flatMap(
    (ending) => names.find((name) => ending.test(name)) ?? [],
  );
  const [core, time, stochastic] = found.length === 3 ? found : names;
  return { core, time, stochastic };
}
