import { LpError } from '../errors.js';
import { type Glue, type Loader, type Runtime, startGlue } from './glue.js';

/** Where a browser or web worker finds HiGHS. Give both or neither: Node finds it unaided. */
export interface HighsOptions {
  /** The default export of the package `highs`. */
  readonly loader?: Loader;
  /** The address of its `highs.wasm`. With Vite, the default export of `highs/runtime?url`. */
  readonly wasmUrl?: string | URL;
}

interface Builtins {
  (name: 'fs'): { readFileSync(path: string): BufferSource };
  (name: 'module'): { createRequire(from: string): { resolve(name: string): string } };
}

let installed: Promise<() => Runtime> | undefined;
const fetched = new Map<string, Promise<() => Runtime>>();

/**
 * Gives a function that returns HiGHS at once. From a URL, it is fetched and compiled now. In Node,
 * it is read and compiled at that function's first call. With neither, there is no function.
 */
export async function prepareRuntime({
  loader,
  wasmUrl,
}: HighsOptions): Promise<(() => Runtime) | undefined> {
  if (!loader && wasmUrl === undefined) {
    const { process } = globalThis as { process?: { getBuiltinModule?: Builtins } };
    return process?.getBuiltinModule && (installed ??= fromDisk(process.getBuiltinModule));
  }
  if (!loader || wasmUrl === undefined)
    throw new LpError('Give HiGHS both a loader and a wasmUrl.');
  const url = String(wasmUrl);
  const pending = fetched.get(url) ?? fromUrl(loader, url);
  fetched.set(url, pending);
  try {
    return await pending;
  } catch (cause) {
    fetched.delete(url);
    throw new LpError(`HiGHS did not load from ${url}. Point wasmUrl at highs.wasm.`, { cause });
  }
}

export const notLocated = (): LpError =>
  new LpError('This needs HiGHS. Outside Node, give the solver a loader and a wasmUrl.');

async function fromUrl(loader: Loader, url: string): Promise<() => Runtime> {
  const [glue, response] = await Promise.all([startGlue(loader), fetch(url)]);
  if (!response.ok) throw new LpError(`The server answered ${response.status}.`);
  const { module, instance } = await WebAssembly.instantiate(
    await response.arrayBuffer(),
    glue.imports,
  );
  return restarting(glue, () => module, glue.link(instance));
}

/** Hidden from bundlers: they would follow a literal name, and fail on its `node:` imports. */
const importLoader = (name: string) =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ name) as Promise<{ default: Loader }>;

async function fromDisk(builtin: Builtins): Promise<() => Runtime> {
  let glue: Glue;
  try {
    glue = await startGlue((await importLoader('highs')).default);
  } catch (cause) {
    return () => {
      throw new LpError('This needs HiGHS. Install the package highs.', { cause });
    };
  }
  return restarting(glue, () => {
    const path = builtin('module')
      .createRequire(import.meta.url)
      .resolve('highs/runtime');
    return new WebAssembly.Module(builtin('fs').readFileSync(path));
  });
}

function restarting(
  glue: Glue,
  compile: () => WebAssembly.Module,
  runtime?: Runtime,
): () => Runtime {
  let module: WebAssembly.Module | undefined;
  return () => {
    if (runtime && !runtime.crashed) return runtime;
    module ??= compile();
    return (runtime = glue.link(new WebAssembly.Instance(module, glue.imports)));
  };
}
