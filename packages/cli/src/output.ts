import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';
import { FileError } from '@recourse/formats';
import { codeOf } from './errors.js';

const STAGING = `.recourse-unfinished-${hostname().replace(/\W/g, '_')}-`;
const CHUNK = 1 << 16;

const REASONS = new Map([
  ['EEXIST', 'this is a file. Give --out a folder.'],
  ['ENOTDIR', 'a part of this path is a file. Give --out a folder.'],
  ['EACCES', 'you may not write here. Give --out another folder.'],
  ['EPERM', 'you may not write here. Give --out another folder.'],
  ['EROFS', 'this disk is read-only. Give --out another folder.'],
  ['ENOENT', 'this folder cannot be made. Give --out another.'],
  ['ENAMETOOLONG', 'this name is too long. Give --out another folder.'],
]);

/**
 * The folder of `--out`. Files are written to a hidden folder inside it and moved into place only
 * by `publish`, so a run that fails leaves it as it was.
 */
export class Output {
  /** With every link followed, so that names can be joined to it as text. */
  private readonly folder: string;
  private readonly staging: string;
  /** The outermost folder that had to be made. */
  private readonly made?: string;
  private readonly staged = new Set<string>();
  private readonly open = new Set<number>();

  /** `names` are the files that the run may replace. None may be one of its `inputs`. */
  constructor(
    private readonly given: string,
    private readonly names: readonly string[],
    inputs: readonly (string | undefined)[] = [],
  ) {
    try {
      this.folder = realPath(given);
      this.made = fs.mkdirSync(this.folder, { recursive: true });
      this.refuseObstacles(inputs);
      sweep(this.folder);
      this.staging = fs.mkdtempSync(join(this.folder, `${STAGING}${process.pid}-`));
    } catch (error) {
      const reason = REASONS.get(codeOf(error) ?? '');
      throw reason ? new FileError({ file: given }, reason) : error;
    }
  }

  write(name: string, text: string): void {
    fs.writeFileSync(this.stage(name), text);
  }

  /** A file that is written as the run goes, in little memory. */
  stream(name: string): { write: (text: string) => void; end: () => void } {
    const file = fs.openSync(this.stage(name), 'w');
    this.open.add(file);
    let waiting = '';
    const flush = (): void => {
      fs.writeFileSync(file, waiting);
      waiting = '';
    };
    return {
      write(text) {
        if ((waiting += text).length >= CHUNK) flush();
      },
      end: () => {
        flush();
        this.open.delete(file);
        fs.closeSync(file);
      },
    };
  }

  /** Moves the files into place. An old one beside them that was not written again would mislead. */
  publish(): void {
    const folders = new Set([...this.staged].map((name) => dirname(name)));
    for (const folder of folders) fs.mkdirSync(join(this.folder, folder), { recursive: true });
    for (const name of this.names) {
      const target = join(this.folder, name);
      if (this.staged.has(name)) fs.renameSync(join(this.staging, name), target);
      else if (folders.has(dirname(name))) fs.rmSync(target, { force: true });
    }
  }

  /** Removes whatever was not published, and any folder that was made in vain. */
  close(): void {
    for (const file of this.open) fs.closeSync(file);
    this.open.clear();
    fs.rmSync(this.staging, { recursive: true, force: true });
    let { folder } = this;
    while (this.made && folder.startsWith(this.made) && fs.readdirSync(folder).length === 0) {
      fs.rmdirSync(folder);
      folder = dirname(folder);
    }
  }

  /** Only for work that leaves the main thread free: a busy one would put off the signal. */
  closeOnSignal(): void {
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      process.once(signal, () => {
        this.close();
        process.kill(process.pid, signal);
      });
    }
  }

  private stage(name: string): string {
    const path = join(this.staging, name);
    fs.mkdirSync(dirname(path), { recursive: true });
    this.staged.add(name);
    return path;
  }

  /** Finds before the run whatever would stop `publish` half way. */
  private refuseObstacles(inputs: readonly (string | undefined)[]): void {
    const look = (path: string) => fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    const read = inputs.flatMap((path) => (path && look(path)) || []);
    for (const name of this.names) {
      const file = join(this.folder, name);
      const refuse = (path: string, why: string): never => {
        throw new FileError(
          { file: this.given.replace(/[\\/]*$/, sep) + path },
          `${why}. Move it, or give --out another folder.`,
        );
      };
      if (look(dirname(file))?.isFile()) refuse(dirname(name), 'a folder of results goes here');
      const found = look(file);
      if (found?.isDirectory()) refuse(name, 'a file of results goes here');
      if (read.some(({ dev, ino }) => found?.dev === dev && found.ino === ino)) {
        refuse(name, 'this input would be overwritten');
      }
    }
  }
}

/** Where a path leads, whether or not its end exists. `link/..` is the parent of the link's target. */
function realPath(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || dirname(path) === path) throw error;
    return join(realPath(dirname(path)), basename(path));
  }
}

/** Removes what a killed run on this machine left behind. */
function sweep(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    if (!name.startsWith(STAGING)) continue;
    try {
      process.kill(parseInt(name.slice(STAGING.length)), 0);
    } catch (error) {
      if (codeOf(error) === 'ESRCH')
        fs.rmSync(join(folder, name), { recursive: true, force: true });
    }
  }
}
