// Which files make up a problem.
import { readdirSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, parse } from 'node:path';
import { FileError, limits, readSmpsList } from '@recourse/formats';
import { nameOf, readBytes } from '../files.js';

export type SmpsPaths = Readonly<Record<'core' | 'time' | 'stochastic', string>>;

const KINDS = {
  tim: { name: 'time', ending: /^\.time?$/i },
  sto: { name: 'stochastic', ending: /^\.sto(ch?)?$/i },
};

/** The three files of an SMPS problem, or nothing where the file is plain MPS. */
export async function locateSmps(
  file: string,
  { tim, sto }: { readonly tim?: string; readonly sto?: string },
): Promise<SmpsPaths | undefined> {
  const ending = extname(file);
  if (/^\.smps$/i.test(ending)) {
    const listed = readSmpsList(await readBytes(file, limits.modelBytes), { file });
    const beside = (name: string): string => (isAbsolute(name) ? name : join(dirname(file), name));
    return {
      core: beside(listed.core),
      time: tim ?? beside(listed.time),
      stochastic: sto ?? beside(listed.stochastic),
    };
  }
  if (KINDS.tim.ending.test(ending) || KINDS.sto.ending.test(ending)) {
    throw new FileError({ file }, 'give the core file, and name this one with --tim or --sto.');
  }
  if (!/^\.core?$/i.test(ending) && (tim ?? sto) === undefined) return undefined;
  // A core file that is not there should be said to be missing before its companions are.
  if (file !== '-') await readBytes(file, limits.mpsBytes);
  return { core: file, time: tim ?? sibling(file, 'tim'), stochastic: sto ?? sibling(file, 'sto') };
}

/** The file beside the core with the same name, and the ending of this kind. */
function sibling(core: string, flag: keyof typeof KINDS): string {
  const { name: kind, ending } = KINDS[flag];
  const stem = parse(core).name;
  const near = readdirSync(dirname(core))
    .filter((name) => name.startsWith(stem) && ending.test(extname(name)))
    .sort();
  const same = near.filter((name) => parse(name).name === stem);
  if (same.length === 1) return join(dirname(core), same[0]);
  const hint = near.length > 0 ? ` Beside it: ${near.slice(0, 8).join(', ')}.` : '';
  throw new FileError({ file: nameOf(core) }, `name its ${kind} file with --${flag}.${hint}`);
}
