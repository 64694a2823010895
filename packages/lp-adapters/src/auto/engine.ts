import { HighsEngine } from '../highs/engine.js';
import { type HighsOptions, notLocated, prepareRuntime } from '../highs/runtime.js';
import { type Engine, type Solution, solverOf } from '../model.js';
import type { Program } from '../program.js';
import { SimplexEngine } from '../simplex/engine.js';
import type { LpSolver, LpState, LpStatus } from '../types.js';
import { BranchAndBound } from './branch.js';

/**
 * The simplex for small programs, with a short branch and bound for integers, and HiGHS for what is
 * large, hard or in doubt. In Node the WebAssembly is read and compiled only when a solve needs it.
 * Elsewhere it is loaded now if `options` locate it, and otherwise the simplex works alone.
 */
export async function auto(options: HighsOptions = {}): Promise<LpSolver> {
  const runtime = await prepareRuntime(options);
  return solverOf(
    { name: 'auto', integers: true },
    (program, loadOptions) =>
      new AutoEngine(program, runtime && new HighsEngine(program, loadOptions, runtime)),
  );
}

/** The simplex is quicker than HiGHS up to about 100 basic columns, or 300 if they are as sparse as a network's. */
function isSmall({ columns, rows, entries }: Program): boolean {
  const size = columns + rows;
  return size + entries <= 50_000 && Math.min(columns, rows) <= (entries <= 3 * size ? 300 : 100);
}

class AutoEngine implements Engine {
  private readonly simplex: SimplexEngine;
  private readonly first: Pick<Engine, 'solve'>;

  constructor(
    private readonly program: Program,
    private readonly highs: HighsEngine | undefined,
  ) {
    this.simplex = new SimplexEngine(program);
    this.first =
      program.integers.length > 0 ? new BranchAndBound(program, this.simplex) : this.simplex;
  }

  solve(solution: Solution): LpStatus {
    const { program, highs, first } = this;
    if (highs && !isSmall(program)) return highs.solve(solution);
    const status = first.solve(solution);
    if (status !== 'failed') return status;
    if (highs) return highs.solve(solution);
    if (program.integers.length > 0) throw notLocated();
    return status;
  }

  save(): LpState {
    return { highs: [], ...this.simplex.save(), ...this.highs?.save() };
  }

  restore(state: LpState): void {
    this.simplex.restore(state);
    this.highs?.restore(state);
  }

  dispose(): void {
    this.highs?.dispose();
  }
}
