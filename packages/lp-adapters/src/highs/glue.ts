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
  /** Set when HiGHS has crashed. Its memory is then not to be trusted, and it is started anew. */
  crashed: boolean;
}

export type Loader = (settings: object) => Promise<unknown>;

/** Emscripten's JavaScript, halted at the point where it asks for its WebAssembly. */
export interface Glue {
  readonly imports: WebAssembly.Imports;
  link(instance: WebAssembly.Instance): Runtime;
}

export function startGlue(loader: Loader): Promise<Glue> {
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
  return { native: { ...settings } as Native, memory, crashed: false };
}
