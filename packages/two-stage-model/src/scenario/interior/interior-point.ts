// Mehrotra's predictor-corrector method, for: minimise cost · x, with A x = rhs and x ≥ 0.
// It takes a few dozen steps whatever the size, so its work grows only as one step's does.

/** A program that knows its own matrix A, and how to solve with it. */
export interface StandardForm {
  readonly cost: Float64Array;
  readonly rhs: Float64Array;
  /** A typical amount of each variable. The search starts there, and weighs each by it. */
  readonly size: Float64Array;
  /** A typical cost of one unit. */
  readonly money: number;
  /** The total cost against which the gap is measured. */
  scale(objective: number): number;
  /** out = A x. */
  multiply(x: Float64Array, out: Float64Array): void;
  /** out = Aᵀ y. */
  multiplyTransposed(y: Float64Array, out: Float64Array): void;
}

/** The equations A Θ Aᵀ y = r of one step, where Θ is diagonal. */
export interface NormalEquations {
  factor(theta: Float64Array): void;
  /** Replaces r with y, and sets out = Aᵀ y. */
  solve(r: Float64Array, out: Float64Array): void;
}

interface Interior {
  readonly values: Float64Array;
  readonly duals: Float64Array;
  /** The relative gap, or the rows' relative error if that is larger. */
  readonly gap: number;
  /** The amount of money that the gap is a share of. */
  readonly scale: number;
}

const MOST_STEPS = 200;
/** A step goes this share of the way to the nearest bound. */
const BOLDNESS = 0.99;
/**
 * A move of one size costs this share of the money, as in a proximal method. That keeps Θ under a
 * million sizes, beyond which the equations lose their digits.
 */
const DAMPING = 1e-6;
/** Below this gap, a step that doubles it shows that rounding has taken over. */
export const NEAR = 1e-5;

/** Stops at the tolerance, or where rounding allows no more. The caller must look at `gap`. */
export function interiorPoint(
  form: StandardForm,
  equations: NormalEquations,
  tolerance: number,
  onStep?: (gap: number) => void,
): Interior {
  const path = new CentralPath(form, equations);
  let gap = path.measure();
  for (let step = 0; step < MOST_STEPS && gap > tolerance; step++) {
    // The predictor aims straight at the optimum. The less far it gets, the more the corrector centres.
    path.factor();
    path.aim(0);
    const centring = (path.complementarityAfterStep() / path.complementarity) ** 3;
    // Aiming far below the tolerance would only cost the equations their digits.
    const least = (0.3 * tolerance * path.scale) / path.complementarity;
    path.aim(Math.min(1, Math.max(centring, least)));
    path.move(1);
    const next = path.measure();
    if (gap < NEAR && !(next < 2 * gap)) {
      path.move(-1);
      break;
    }
    onStep?.((gap = next));
  }
  return { values: path.x, duals: path.y, gap, scale: path.scale };
}

/** The point (x, y, z), with z = cost − Aᵀ y, on its way along x · z = μ · size as μ falls to 0. */
class CentralPath {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** x · z, which is the duality gap once the rows hold. */
  complementarity = 0;
  scale = 1;
  private readonly z: Float64Array;
  private readonly dx: Float64Array;
  private readonly dy: Float64Array;
  private readonly dz: Float64Array;
  private readonly theta: Float64Array;
  private readonly primalError: Float64Array;
  private readonly dualError: Float64Array;
  private readonly totalSize: number;
  private primalStep = 0;
  private dualStep = 0;

  constructor(
    private readonly form: StandardForm,
    private readonly equations: NormalEquations,
  ) {
    const { cost, rhs, size, money } = form;
    const zerosLike = ({ length }: Float64Array) => new Float64Array(length);
    [this.dx, this.dz, this.theta, this.dualError] = [cost, cost, cost, cost].map(zerosLike);
    [this.y, this.dy, this.primalError] = [rhs, rhs, rhs].map(zerosLike);
    this.z = cost.map((each) => Math.max(each, money));
    this.x = size.map((each, i) => (each * money) / this.z[i]);
    this.totalSize = size.reduce((sum, each) => sum + each, 0);
  }

  /** Works out the errors of the point, and gives the largest as a share of the cost. */
  measure(): number {
    const { form, x, y, z, primalError, dualError } = this;
    const { cost, rhs } = form;
    form.multiply(x, primalError);
    form.multiplyTransposed(y, dualError);
    let objective = 0;
    let complementarity = 0;
    let primal = 0;
    let dual = 0;
    for (let r = 0; r < rhs.length; r++) {
      primalError[r] = rhs[r] - primalError[r];
      primal += Math.abs(primalError[r]) * (Math.abs(y[r]) + form.money);
    }
    for (let i = 0; i < x.length; i++) {
      dualError[i] = cost[i] - dualError[i] - z[i];
      dual += Math.abs(dualError[i]) * x[i];
      objective += cost[i] * x[i];
      complementarity += x[i] * z[i];
    }
    this.complementarity = complementarity;
    this.scale = form.scale(objective);
    return Math.max(complementarity, primal, dual) / this.scale;
  }

  factor(): void {
    const { x, z, theta } = this;
    const { size, money } = this.form;
    const damping = DAMPING * money;
    for (let i = 0; i < x.length; i++) theta[i] = x[i] / (z[i] + (damping * x[i]) / size[i]);
    this.equations.factor(theta);
  }

  /**
   * Newton's direction towards `centring` times today's μ. Above zero, it also corrects for the
   * product dx · dz of the direction before.
   */
  aim(centring: number): void {
    const { form, x, z, dx, dy, dz, theta, primalError, dualError } = this;
    const { size, money } = form;
    const damping = DAMPING * money;
    const mu = (centring * this.complementarity) / this.totalSize;
    for (let i = 0; i < x.length; i++) {
      const target = centring > 0 ? (mu * size[i] - dx[i] * dz[i]) / x[i] : 0;
      dx[i] = theta[i] * (target - z[i] - dualError[i]);
    }
    form.multiply(dx, dy);
    for (let r = 0; r < dy.length; r++) dy[r] = primalError[r] - dy[r];
    this.equations.solve(dy, dz);
    let primal = 1 / BOLDNESS;
    let dual = 1 / BOLDNESS;
    for (let i = 0; i < x.length; i++) {
      dx[i] += theta[i] * dz[i];
      dz[i] = dualError[i] - dz[i] + (damping * dx[i]) / size[i];
      if (x[i] + primal * dx[i] < 0) primal = -x[i] / dx[i];
      if (z[i] + dual * dz[i] < 0) dual = -z[i] / dz[i];
    }
    [this.primalStep, this.dualStep] = [BOLDNESS * primal, BOLDNESS * dual];
  }

  complementarityAfterStep(): number {
    const { x, z, dx, dz, primalStep, dualStep } = this;
    let sum = 0;
    for (let i = 0; i < x.length; i++) {
      sum += (x[i] + primalStep * dx[i]) * (z[i] + dualStep * dz[i]);
    }
    return sum;
  }

  /** Takes the step, or takes it back. */
  move(sign: 1 | -1): void {
    const { x, y, z, dx, dy, dz } = this;
    const primal = sign * this.primalStep;
    const dual = sign * this.dualStep;
    for (let i = 0; i < x.length; i++) {
      x[i] += primal * dx[i];
      z[i] += dual * dz[i];
    }
    for (let r = 0; r < y.length; r++) y[r] += dual * dy[r];
  }
}
