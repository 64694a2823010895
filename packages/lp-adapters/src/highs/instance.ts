import { LpError } from '../errors.js';
import type { Solution } from '../model.js';
import type { ScaledProgram } from '../scaled.js';
import type { Native, Runtime } from './glue.js';

const ROW_WISE = 2;
const MINIMISE = 1;
const ERROR = -1;

/** Frees the memory of an instance that was dropped without being disposed. */
const abandoned = /* @__PURE__ */ new FinalizationRegistry<() => void>((free) => free());

/** One HiGHS object in WebAssembly memory, with a block through which arrays go in and out. */
export class Instance {
  private readonly native: Native;
  private readonly memory: WebAssembly.Memory;
  private readonly highs: number;
  private readonly block = { address: 0, bytes: 0 };
  private readonly free: () => void;
  private next = 0;
  private floats = new Float64Array(0);
  private ints = new Int32Array(0);

  constructor(readonly runtime: Runtime) {
    const { native, memory } = runtime;
    this.native = native;
    this.memory = memory;
    this.highs = native._Highs_create();
    this.free = freeing(runtime, this.highs, this.block);
    abandoned.register(this, this.free, this);
  }

  dispose(): void {
    abandoned.unregister(this);
    this.free();
  }

  /** HiGHS parses the text into whichever type the option has. */
  setOptions(options: Readonly<Record<string, string | number | boolean>>): void {
    for (const [name, value] of Object.entries(options)) {
      const text = new TextEncoder().encode(`${name}\0${value}\0`);
      const address = this.reserve(text.length);
      new Uint8Array(this.memory.buffer).set(text, address);
      const status = this.native._Highs_setStringOptionValue(
        this.highs,
        address,
        address + name.length + 1,
      );
      if (status === ERROR) throw new LpError(`HiGHS refused ${value} for its option ${name}.`);
    }
  }

  /** Replaces the whole model, and with it all that HiGHS remembered. Says whether it was taken. */
  passModel({ program, cost, lower, upper, value }: ScaledProgram): boolean {
    const { columns, rows, entries, start, column, integers, isInteger } = program;
    this.reserve(32 * (columns + rows + 1) + 12 * entries);
    const [costs, lowers, uppers, values] = [cost, lower, upper, value].map((a) =>
      this.putFloats(a),
    );
    const pass = integers.length > 0 ? this.native._Highs_passMip : this.native._Highs_passLp;
    const sizes = [columns, rows, entries, ROW_WISE, MINIMISE, 0];
    const bounds = [lowers, uppers, lowers + 8 * columns, uppers + 8 * columns];
    const starts = this.putInts(start.subarray(0, rows + 1));
    const matrix = [starts, this.putInts(column.subarray(0, entries)), values];
    return (
      pass(this.highs, ...sizes, costs, ...bounds, ...matrix, this.putInts(isInteger)) !== ERROR
    );
  }

  /** Replaces all costs and bounds, in three calls. Says whether they were taken. */
  passNumbers({ program: { columns, rows }, cost, lower, upper }: ScaledProgram): boolean {
    const { native, highs } = this;
    this.reserve(24 * (columns + rows));
    const lowers = this.putFloats(lower);
    const uppers = this.putFloats(upper);
    const skip = 8 * columns;
    return (
      native._Highs_changeColsCostByRange(highs, 0, columns - 1, this.putFloats(cost)) !== ERROR &&
      native._Highs_changeColsBoundsByRange(highs, 0, columns - 1, lowers, uppers) !== ERROR &&
      native._Highs_changeRowsBoundsByRange(highs, 0, rows - 1, lowers + skip, uppers + skip) !==
        ERROR
    );
  }

  /** Solves, and returns the model status code. */
  run(): number {
    this.native._Highs_run(this.highs);
    return this.native._Highs_getModelStatus(this.highs);
  }

  setBasis(basis: Int32Array, columns: number): void {
    this.reserve(4 * basis.length);
    const address = this.putInts(basis);
    this.native._Highs_setBasis(this.highs, address, address + 4 * columns);
  }

  getBasis(basis: Int32Array, columns: number): void {
    const address = this.reserve(4 * basis.length);
    this.native._Highs_getBasis(this.highs, address, address + 4 * columns);
    basis.set(this.ints.subarray(address / 4, address / 4 + basis.length));
  }

  getSolution({ values, reducedCosts, duals }: Solution): void {
    const n = values.length;
    const address = this.reserve(8 * (2 * n + duals.length));
    this.native._Highs_getSolution(this.highs, address, address + 8 * n, 0, address + 16 * n);
    const first = address / 8;
    values.set(this.floats.subarray(first, first + n));
    reducedCosts.set(this.floats.subarray(first + n, first + 2 * n));
    duals.set(this.floats.subarray(first + 2 * n, first + 2 * n + duals.length));
  }

  /** Empties the block, makes sure that it holds `bytes`, and returns its address. */
  private reserve(bytes: number): number {
    const { block, native } = this;
    if (bytes > block.bytes) {
      native._free(block.address);
      block.address = native._malloc(2 * bytes) >>> 0;
      block.bytes = block.address === 0 ? 0 : 2 * bytes;
      if (block.address === 0)
        throw new LpError('HiGHS is out of memory. Solve a smaller program.');
    }
    // Memory that grows leaves its old views empty.
    if (this.floats.length === 0) {
      this.floats = new Float64Array(this.memory.buffer);
      this.ints = new Int32Array(this.memory.buffer);
    }
    return (this.next = block.address);
  }

  /** Floats go in before any ints, which keeps them aligned. */
  private putFloats(array: Float64Array): number {
    this.floats.set(array, this.next / 8);
    return (this.next += array.byteLength) - array.byteLength;
  }

  private putInts(array: Int32Array): number {
    this.ints.set(array, this.next / 4);
    return (this.next += array.byteLength) - array.byteLength;
  }
}

/** Made outside the class, so that it holds no reference that would keep the instance alive. */
const freeing = (runtime: Runtime, highs: number, block: { address: number }) => (): void => {
  if (runtime.crashed) return;
  runtime.native._Highs_destroy(highs);
  runtime.native._free(block.address);
};
