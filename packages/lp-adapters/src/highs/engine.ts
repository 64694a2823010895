import { BASIC, savedBasis } from '../basis.js';
import { type Engine, type Solution, solverOf } from '../model.js';
import type { Program } from '../program.js';
import { ScaledProgram } from '../scaled.js';
import type { LoadOptions, LpSolver, LpState, LpStatus } from '../types.js';
import type { Runtime } from './glue.js';
import { Instance } from './instance.js';
import { type HighsOptions, notLocated, prepareRuntime } from './runtime.js';

/** HiGHS, compiled to WebAssembly: for programs of any size, with or without integers. */
export async function highs(options: HighsOptions = {}): Promise<LpSolver> {
  const runtime = await prepareRuntime(options);
  if (!runtime) throw notLocated();
  runtime();
  return solverOf(
    { name: 'highs', integers: true },
    (program, loadOptions) => new HighsEngine(program, loadOptions, runtime),
  );
}

const FIXED_OPTIONS = {
  output_flag: false,
  // By default HiGHS drops entries below 1e-9, and refuses those above 1e15.
  small_matrix_value: 1e-12,
  large_matrix_value: 1e20,
  mip_rel_gap: 0,
  mip_abs_gap: 0,
};

const [DUAL_SIMPLEX, PRIMAL_SIMPLEX] = [1, 4];

const USUAL = {
  solver: 'choose',
  presolve: 'choose',
  simplex_strategy: DUAL_SIMPLEX,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
  mip_feasibility_tolerance: 1e-9,
};

/** Changes to try in turn, each from a cold start, while there is no clear answer. */
const RETRIES: readonly Partial<typeof USUAL>[] = [
  { presolve: 'off' },
  { simplex_strategy: PRIMAL_SIMPLEX },
  {
    simplex_strategy: DUAL_SIMPLEX,
    primal_feasibility_tolerance: 1e-7,
    dual_feasibility_tolerance: 1e-7,
    mip_feasibility_tolerance: 1e-6,
  },
  { presolve: 'on' },
];

/**
 * From about this many rows, a program with no basis to start from is solved sooner by the
 * interior-point method. HiGHS then crosses over to a vertex, so the answer has the same form.
 */
const INTERIOR_ROWS = 2500;

/** Typical costs and bounds are scaled to 2 to this power, well clear of the tolerances. */
const TYPICAL_EXPONENT = 4;

// The codes of a model's status in HiGHS.
const OPTIMAL = 7;
const INFEASIBLE = 8;
const UNBOUNDED_OR_INFEASIBLE = 9;
const UNBOUNDED = 10;

export class HighsEngine implements Engine {
  private readonly scaled: ScaledProgram;
  private instance: Instance | undefined;
  /** The last optimal basis, or nothing. An integer program has none. */
  private basis = new Int32Array(0);
  /** Whether HiGHS holds the current matrix and `basis`. */
  private warm = false;

  constructor(
    private readonly program: Program,
    private readonly options: LoadOptions,
    private readonly runtime: () => Runtime,
  ) {
    this.scaled = new ScaledProgram(program, TYPICAL_EXPONENT);
  }

  solve(solution: Solution): LpStatus {
    const instance = this.instance?.runtime.crashed === false ? this.instance : this.start();
    try {
      return this.solveOn(instance, solution);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      instance.runtime.crashed = true;
      return 'failed';
    }
  }

  save(): LpState {
    return { highs: this.basis.length > 0 ? Array.from(this.fullBasis()) : [] };
  }

  restore(state: LpState): void {
    this.basis = Int32Array.from(savedBasis(state, 'highs', this.program));
    this.warm = false;
  }

  dispose(): void {
    this.instance?.dispose();
  }

  private start(): Instance {
    const instance = new Instance(this.runtime());
    instance.setOptions({ ...FIXED_OPTIONS, ...USUAL });
    this.warm = false;
    return (this.instance = instance);
  }

  private solveOn(instance: Instance, solution: Solution): LpStatus {
    let status = this.pass(instance) ? this.runFirst(instance) : 'failed';
    // Presolve has been seen to call an unbounded program infeasible.
    const presolved = this.basis.length === 0;
    if (status === 'failed' || (status === 'infeasible' && presolved))
      status = this.retry(instance);
    this.warm = status === 'optimal' && !this.options.reproducible;
    if (status !== 'optimal') return status;
    instance.getSolution(solution);
    this.scaled.unscale(solution);
    if (this.program.integers.length === 0)
      instance.getBasis(this.fullBasis(), this.program.columns);
    return status;
  }

  private pass(instance: Instance): boolean {
    const matrixChanged = this.scaled.refresh();
    if (this.warm && !matrixChanged) return instance.passNumbers(this.scaled);
    if (!instance.passModel(this.scaled)) return false;
    if (this.basis.length > 0) instance.setBasis(this.fullBasis(), this.program.columns);
    return true;
  }

  private runFirst(instance: Instance): LpStatus {
    const { rows, integers } = this.program;
    if (rows < INTERIOR_ROWS || integers.length > 0 || this.basis.length > 0)
      return this.run(instance);
    instance.setOptions({ solver: 'ipm' });
    const code = instance.run();
    instance.setOptions(USUAL);
    if (code === OPTIMAL) return 'optimal';
    // Only the simplex can be trusted to tell why there is no optimum.
    return instance.passModel(this.scaled) ? this.run(instance) : 'failed';
  }

  private run(instance: Instance): LpStatus {
    const code = instance.run();
    if (code === OPTIMAL) return 'optimal';
    if (code === INFEASIBLE) return 'infeasible';
    if (code === UNBOUNDED) return 'unbounded';
    // Without costs a program cannot be unbounded, so that run says whether it is feasible.
    const feasibility = this.runWithoutCosts(instance);
    if (feasibility === INFEASIBLE) return 'infeasible';
    return feasibility === OPTIMAL && code === UNBOUNDED_OR_INFEASIBLE ? 'unbounded' : 'failed';
  }

  private runWithoutCosts(instance: Instance): number {
    this.scaled.cost.fill(0);
    instance.passModel(this.scaled);
    const code = instance.run();
    this.scaled.refresh();
    return code;
  }

  private retry(instance: Instance): LpStatus {
    let status: LpStatus = 'failed';
    for (const options of RETRIES) {
      instance.setOptions(options);
      if (instance.passModel(this.scaled)) status = this.run(instance);
      if (status !== 'failed') break;
    }
    instance.setOptions(USUAL);
    return status;
  }

  /** The basis, lengthened by a basic slack for each row added since. */
  private fullBasis(): Int32Array {
    const length = this.program.columns + this.program.rows;
    if (this.basis.length < length) {
      const basis = new Int32Array(length).fill(BASIC);
      basis.set(this.basis);
      this.basis = basis;
    }
    return this.basis;
  }
}
