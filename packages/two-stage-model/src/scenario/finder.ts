// Chooses the way to find one commitment, by the kind of problem.
import type { Vector } from '@recourse/core-learners';
import type { LinearProgram, LpRow, LpSolver } from '@recourse/lp-adapters';
import { InputError, SolverError } from '../problem/errors.js';
import { commitmentRows, finiteCommitments, holds, isDiscrete } from '../problem/first-stage.js';
import { isLinear, type LinearProblem } from '../problem/linear/form.js';
import { limitOf, type Problem, type ScenarioSet, type Stages } from '../problem/problem.js';
import { branchAndBound, settle } from './branch.js';
import { boxOf, cheapest, nearClosedForm } from './candidates.js';
import { solveNearest } from './elastic.js';
import { linearExpectation, respondedExpectation, type Expectation } from './expectation.js';
import { extensiveForm, extensiveRows } from './extensive.js';
import type { Descent } from './l-shaped.js';
import { Master, type Box } from './master.js';
import { clamp } from './numbers.js';
import { mostRows, solveOnce } from './solve-once.js';
import { Subproblems } from './subproblems.js';
import type { CommitOptions, CommitResult, ScenarioSolverOptions } from './types.js';
import { commitmentUnits } from './units.js';

/** The default relative gap. The scenarios are only a sample, so more digits would be noise. */
const TOLERANCE = 1e-3;
/** The first step of a search, in units. A commitment seldom moves further from one period to the next. */
const FIRST_RADIUS = 0.03;
/** The most commitments tried one by one, by the problem's `slope`. With none, there is no other way. */
const LISTED = { none: 100_000, relaxed: 64, exact: 16 };
/** Cutting planes need many rounds beyond this many variables, or this gap. One program is then quicker. */
const EXTENSIVE = { variables: 30, gap: 1e-7, rowsForGap: 300 };

/** One call to `commit`. */
interface Task {
  readonly scenarios: ScenarioSet;
  readonly prices: Vector;
  readonly rows: readonly LpRow[];
  readonly box: Box;
  readonly start?: Vector;
  readonly tolerance: number;
}

export const hasIntegerResponse = ({ form, firstStage }: LinearProblem): boolean =>
  form.variables.some(({ integer }, j) => integer && j >= firstStage.variables.length);

export class CommitmentFinder {
  private readonly subproblems?: Subproblems;
  private readonly listed?: readonly Vector[];
  private readonly limits: Vector;

  constructor(
    private readonly problem: Problem,
    private readonly stages: Stages,
    private readonly options: ScenarioSolverOptions,
  ) {
    if (isLinear(problem)) this.subproblems = new Subproblems(problem, options);
    else this.listed = finiteCommitments(problem.firstStage, LISTED[problem.slope]);
    this.limits = problem.constraints.map((constraint) => limitOf(constraint, options.horizon));
  }

  commit(scenarios: ScenarioSet, prices: Vector, options: CommitOptions = {}): CommitResult {
    const { start, remaining = this.limits, tolerance = TOLERANCE } = options;
    const { variables } = this.problem.firstStage;
    if (variables.length === 0) return { status: 'optimal', commitment: [] };
    const rows = commitmentRows(this.problem, remaining);
    const box = boxOf(variables, rows);
    if (box.lower.some((lower, j) => lower > box.upper[j])) return { status: 'infeasible' };
    try {
      const task = { scenarios, prices, rows, box, start, tolerance };
      return options.nearest ? this.nearest(task) : this.find(task);
    } finally {
      this.subproblems?.reset();
    }
  }

  /** Tries a closed form or a short list, then the L-shaped method, with the extensive form to fall back on. */
  private find(task: Task): CommitResult {
    const { problem, options } = this;
    const linear = isLinear(problem) ? problem : undefined;
    if (linear && options.exact && hasIntegerResponse(linear))
      return this.solveExtensive(linear, task);
    const shortcut = this.shortcut(task);
    if (shortcut) return shortcut;
    if (problem.slope === 'none') {
      throw new InputError(
        'A problem without a slope is solved by trying every commitment. Give each first-stage ' +
          `variable levels, with at most ${LISTED.none} combinations in all.`,
      );
    }

    // The extensive form has no search of its own for discrete commitments.
    const canSolveWhole = options.solver.integers || !problem.firstStage.variables.some(isDiscrete);
    if (linear && canSolveWhole && suitsExtensiveForm(linear, task, options.solver))
      return this.solveExtensive(linear, task);
    const found = this.decompose(task);
    if (found.status === 'infeasible' || found.status === 'unbounded') return found;
    const isCloseEnough = found.status === 'optimal' || task.tolerance >= TOLERANCE;
    if (linear && canSolveWhole && !(isCloseEnough && found.best))
      return this.solveExtensive(linear, task);
    if (found.best) return { status: 'optimal', commitment: found.best.point };
    throw new SolverError(
      'No commitment was found that leaves a response for every scenario. ' +
        'Start from one that does, or narrow the bounds of the first stage.',
    );
  }

  private shortcut(task: Task): CommitResult | undefined {
    const { scenarios, prices, rows, box } = task;
    const free = this.stages.commit?.(scenarios, prices);
    const near = free && nearClosedForm(this.problem, free, box, rows);
    if (near?.some((point) => !point.every(Number.isFinite))) return { status: 'unbounded' };
    if (near?.length === 1) return { status: 'optimal', commitment: near[0] };
    const points = near ?? this.listed?.filter((point) => rows.every((row) => holds(row, point)));
    return points && cheapest(points, this.expectation(task));
  }

  private expectation({ scenarios, prices }: Task): Expectation {
    return this.subproblems
      ? linearExpectation(this.subproblems, scenarios, prices)
      : respondedExpectation(this.problem, this.stages, scenarios, prices);
  }

  private decompose(task: Task): Descent {
    const { problem } = this;
    const { box, tolerance, scenarios } = task;
    const units = commitmentUnits(problem, this.stages, scenarios.outcomes);
    const rows = task.rows.filter(({ columns, values }) => columns.length !== 1 || !values[0]);
    // Far too slight to move the optimum by the tolerance.
    const tilt = Math.min(1e-6, 1e-3 * tolerance);
    const master = new Master(this.options.solver, { units, rows, tilt });
    const admits = (point: Vector) => rows.every((row) => holds(row, point));
    // Each source's unit is all the demand that it could serve, but many sources share that demand.
    const radius = this.subproblems?.current.large
      ? (2 * FIRST_RADIUS) / units.length
      : FIRST_RADIUS;
    const search = {
      expectation: this.expectation(task),
      master,
      units,
      radius,
      tolerance,
      admits,
    };
    const start = task.start ?? units.map((unit) => unit / units.length);
    try {
      return branchAndBound(search, problem.firstStage.variables, box, start);
    } finally {
      master.dispose();
    }
  }

  private solveExtensive(problem: LinearProblem, task: Task): CommitResult {
    const solution = solveOnce(this.options.solver, this.extensive(problem, task));
    return solution.status === 'optimal' ? this.rounded(solution.values, task.box) : solution;
  }

  private nearest(task: Task): CommitResult {
    const { problem } = this;
    if (!isLinear(problem)) return this.find(this.coverable(task));
    const program = this.extensive(problem, task);
    // The first stage's rows come first, and must hold.
    const firm = program.rows.length - task.scenarios.outcomes.length * problem.form.rows.length;
    const values = solveNearest(this.options.solver, program, firm);
    return values ? this.rounded(values, task.box) : { status: 'infeasible' };
  }

  /** A problem of the user's own cannot say how near a miss is, so such scenarios are left out. */
  private coverable(task: Task): Task {
    const { columns, outcomes, weights } = task.scenarios;
    const kept = [...outcomes.keys()].filter((s) => {
      const scenarios = { columns, outcomes: [outcomes[s]], weights: [1] };
      return this.find({ ...task, scenarios }).status !== 'infeasible';
    });
    const total = kept.reduce((sum, s) => sum + weights[s], 0);
    if (total === 0) return task;
    const scenarios = {
      columns,
      outcomes: kept.map((s) => outcomes[s]),
      weights: kept.map((s) => weights[s] / total),
    };
    return { ...task, scenarios };
  }

  private extensive(problem: LinearProblem, { scenarios, prices, rows }: Task): LinearProgram {
    const { horizon, exact, solver } = this.options;
    const { variables } = problem.firstStage;
    const firstStage = { variables, rows: rows.map((row) => ({ ...row, name: '' })) };
    const groups = [{ scenarios, periods: 1 }];
    const relax = exact ? 'nothing' : solver.integers ? 'response' : 'everything';
    return extensiveForm({ ...problem, firstStage }, groups, { horizon, prices, relax }).program;
  }

  /** The solver's values, within the box and at the nearest values that are allowed. */
  private rounded(values: Vector, box: Box): CommitResult {
    const commitment = this.problem.firstStage.variables.map((variable, j) =>
      settle(variable, clamp(values[j], box.lower[j], box.upper[j]), 0.5),
    );
    return { status: 'optimal', commitment };
  }
}

function suitsExtensiveForm(
  problem: LinearProblem,
  { scenarios, tolerance }: Task,
  solver: LpSolver,
): boolean {
  const rows = extensiveRows(problem, scenarios.outcomes.length);
  if (problem.firstStage.variables.length > EXTENSIVE.variables) return rows <= mostRows(solver);
  return tolerance < EXTENSIVE.gap && rows <= EXTENSIVE.rowsForGap;
}
