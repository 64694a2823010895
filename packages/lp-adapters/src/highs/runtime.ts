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

export interface HighsOptions {
  /**
   * Where a browser or web worker fetches `highs.wasm` from. With Vite, that is the default export
   * of `highs/runtime?url`. Node needs none: it reads the installed file.
   */
  readonly wasmUrl?: string | URL;
}

/** Emscripten's JavaScript, halted at the point where it asks for its WebAssembly. */
interface Glue {
  readonly imports: WebAssembly.Imports;
  link(instance: WebAssembly.Instance): Runtime;
}

let installed: Promise<() => Runtime> | undefined;
const fetched = new Map<string, Promise<() => Runtime>>();

/**
 * Gives a function that returns HiGHS at once. From a URL, it is fetched and compiled now. In Node,
 * it is read and compiled at that function's first call. With neither, the function throws.
 */
export async function prepareRuntime({ wasmUrl }: HighsOptions): Promise<() => Runtime> {
  if (wasmUrl === undefined) return (installed ??= fromDisk());
  const url = String(wasmUrl);
  const pending = fetched.get(url) ?? fromUrl(url);
  fetched.set(url, pending);
  try {
    return await pending;
  } catch (cause) {
    fetched.delete(url);
    throw new LpError(`HiGHS did not load from ${url}. Point wasmUrl at highs.wasm.`, { cause });
  }
}

async function fromUrl(url: string): Promise<() => Runtime> {
  const [glue, response] = await Promise.all([startGlue(), fetch(url)]);
  if (!response.ok) throw new LpError(`The server answered ${response.status}.`);
  const { instance } = await WebAssembly.instantiate(await response.arrayBuffer(), glue.imports);
  const runtime = glue.link(instance);
  return () => runtime;
}

interface NodeProcess {
  getBuiltinModule?: ((name: 'fs') => { readFileSync(path: string): BufferSource }) &
    ((name: 'module') => { createRequire(from: string): { resolve(name: string): string } });
}

async function fromDisk(): Promise<() => Runtime> {
  const builtin = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule;
  if (!builtin) {
    return () => {
      throw new LpError('This program needs HiGHS. Outside Node, give the solver a wasmUrl.');
    };
  }
  const glue = await startGlue();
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

async function startGlue(): Promise<Glue> {
  const { default: start } = (await import('highs')) as unknown as {
    default: (settings: object) => Promise<unknown>;
  };
  return new Promise((resolve, reject) => {
    const settings = {
      instantiateWasm(imports: WebAssembly.Imports, receive: (from: WebAssembly.Instance) => void) {
        resolve({ imports, link: (instance) => link(instance, receive, settings) });
      },
    };
    start(settings).catch(reject);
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
