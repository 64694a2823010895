import { LpError } from '../errors.js';

type Call = (...numbers: number[]) => number;

/** The parts of the HiGHS C interface in use, as Emscripten exposes them. */
export type Native = Readonly<
  Record<
    | '_malloc'
    | '_free'
    | `_Highs_${'create' | 'destroy' | 'passMip' | 'passLp' | 'run'}`
    | `_Highs_change${'ColsCost' | 'ColsBounds' | 'RowsBounds'}ByRange`
    | `_Highs_get${'ModelStatus' | 'Solution' | 'Basis'}`
    | `_Highs_set${'Basis' | 'StringOptionValue'}`,
    Call
  >
>;

export interface Runtime {
  readonly native: Native;
  readonly memory: WebAssembly.Memory;
}

/** Where a browser or web worker finds HiGHS. Give both or neither: Node finds it unaided. */
export interface HighsOptions {
  /** The default export of the package `highs`. */
  readonly loader?: (settings: object) => Promise<unknown>;
  /** The address of its `highs.wasm`. With Vite, the default export of `highs/runtime?url`. */
  readonly wasmUrl?: string | URL;
}

type Loader = NonNullable<HighsOptions['loader']>;

/** Emscripten's JavaScript, halted at the point where it asks for its WebAssembly. */
interface Glue {
  readonly imports: WebAssembly.Imports;
  link(instance: WebAssembly.Instance): Runtime;
}

interface Builtins {
  (name: 'fs'): { readFileSync(path: string): BufferSource };
  (name: 'module'): { createRequire(from: string): { resolve(name: string): string } };
}

let installed: Promise<() => Runtime> | undefined;
const fetched = new Map<string, Promise<Runtime>>();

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
    const runtime = await pending;
    return () => runtime;
  } catch (cause) {
    fetched.delete(url);
    throw new LpError(`HiGHS did not load from ${url}. Point wasmUrl at highs.wasm.`, { cause });
  }
}

export const notLocated = (): LpError =>
  new LpError('This needs HiGHS. Outside Node, give the solver a loader and a wasmUrl.');

async function fromUrl(loader: Loader, url: string): Promise<Runtime> {
  const [glue, response] = await Promise.all([startGlue(loader), fetch(url)]);
  if (!response.ok) throw new LpError(`The server answered ${response.status}.`);
  const { instance } = await WebAssembly.instantiate(await response.arrayBuffer(), glue.imports);
  return glue.link(instance);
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
  let runtime: Runtime | undefined;
  return () => {
    if (runtime) return runtime;
    const path = builtin('module')
      .createRequire(import.meta.url)
      .resolve('highs/runtime');
    const module = new WebAssembly.Module(builtin('fs').readFileSync(path));
    return (runtime = glue.link(new WebAssembly.Instance(module, glue.imports)));
  };
}

function startGlue(loader: Loader): Promise<Glue> {
  return new Promise((resolve, reject) => {
    const settings = {
      instantiateWasm(imports: WebAssembly.Imports, receive: (from: WebAssembly.Instance) => void) {
        resolve({ imports, link: (instance) => link(instance, receive, settings) });
      },
    };
    loader(settings).catch(reject);
  });
}

/**
 * On receiving an instance, Emscripten puts the C functions on its settings object at once, but
 * runs the C++ constructors, its first exported function, only a tick later. A synchronous solve
 * cannot wait for that, so they are run here and Emscripten is handed a blank in their place.
 */
function link(
  { exports }: WebAssembly.Instance,
  receive: (from: WebAssembly.Instance) => void,
  settings: object,
): Runtime {
  const entries = Object.entries(exports);
  const memory = entries.find(([, value]) => 'buffer' in value)?.[1] as
    WebAssembly.Memory | undefined;
  const constructors = entries.find(([, value]) => typeof value === 'function');
  if (!memory || !constructors) throw new LpError('This WebAssembly is not a build of HiGHS.');
  receive({ exports: { ...exports, [constructors[0]]: () => undefined } });
  (constructors[1] as Call)();
  return { native: settings as Native, memory };
}
