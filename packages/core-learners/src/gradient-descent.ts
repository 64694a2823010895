import { clamp } from './projections.js';
import type { GradientFeedback, GradientLearner, Vector } from './types.js';

export interface DescentState {
  readonly point: Vector;
  readonly rounds: number;
  /** Each coordinate's squared gradients: their sum, or for `trackingOgd` their recent mean. */
  readonly energy: Vector;
  /** The scale of the last round. */
  readonly scale: Vector;
}

/** A method's own step: the point that a round leads to, and the metric in which to project it. */
type Step = (
  state: DescentState,
  gradient: Vector,
  scale: Vector,
  stakes: number,
) => { target: Vector; energy: Vector; metric?: Vector };

const descent = (name: string, step: Step): GradientLearner<DescentState> => ({
  name,
  feedback: 'gradient',
  init: (point) => ({ point, rounds: 0, energy: point.map(() => 0), scale: point.map(() => 0) }),
  point: (state) => state.point,
  moveTo: (state, point) => ({ ...state, point }),
  update(
    state,
    { gradient, scale = gradient.map(() => 1), project, stakes = 1 }: GradientFeedback,
  ) {
    if (gradient.length !== state.point.length || !gradient.every(Number.isFinite)) {
      throw new RangeError(`Expected a gradient of ${state.point.length} finite numbers.`);
    }
    const { target, energy, metric } = step(state, gradient, scale, stakes);
    return { point: project?.(target, metric) ?? target, rounds: state.rounds + 1, energy, scale };
  },
});

/**
 * Projected online gradient descent with the paper's step: x ← Π(x − rate · g / √t) (Zinkevich).
 * The rate, 1 by default, has units: it suits points and gradients of about unit size.
 */
export const ogd = ({ rate = 1 } = {}): GradientLearner<DescentState> =>
  descent('ogd', ({ point, rounds, energy }, gradient) => ({
    target: point.map((x, i) => x - (rate * gradient[i]) / Math.sqrt(rounds + 1)),
    energy,
  }));

/**
 * Descent whose path does not depend on the unit of the loss or of the point:
 * xᵢ ← Π(xᵢ − rate · scaleᵢ · gᵢ / √Σgᵢ²) (diagonal AdaGrad). The rate defaults to ½.
 */
export const scaleFreeOgd = ({ rate = 0.5 } = {}): GradientLearner<DescentState> =>
  descent('scale-free-ogd', (state, gradient, scale) => {
    const energy = gradient.map((g, i) => state.energy[i] + g * g);
    const steps = energy.map((e, i) => (e > 0 ? (rate * scale[i]) / Math.sqrt(e) : 0));
    return { ...move(state.point, gradient, steps), energy };
  });

/** The first step, as a share of the scale. It is long, as a first guess may be far out. */
const FIRST_RATE = 0.15;
/** How many rounds the recent size of a gradient is a mean of. With fewer, a lull hides shortfalls. */
const MEMORY = 20;
/** The most that a point grows in a round, which keeps it finite after a scale of almost nothing. */
const MOST_GROWTH = 1e12;

/**
 * Scale-free descent for a target that moves. The point grows and shrinks with the scale, and
 * steps by rateₜ · scale · g / (recent size of g), where rateₜ falls as 1/√t to `rate`.
 */
export const trackingOgd = ({ rate = 0.02 } = {}): GradientLearner<DescentState> =>
  descent('tracking-ogd', (state, gradient, scale, stakes) => {
    const t = state.rounds + 1;
    const energy = gradient.map(
      (g, i) => state.energy[i] + (g * g - state.energy[i]) / Math.min(t, MEMORY),
    );
    const pace = Math.max(rate, FIRST_RATE / Math.sqrt(t));
    // At the best point, one round in `stakes` is short. If g is the slope in the other rounds, the mean
    // square is then (stakes − 1) · g². A step down assumes at least that, as shortages may be rare.
    const steps = gradient.map((g, i) => {
      const floor = g > 0 ? (stakes - 1) * g * g : 0;
      const norm = Math.sqrt(Math.max(energy[i], floor));
      return norm > 0 ? (pace * scale[i]) / norm : 0;
    });
    const grown = state.point.map((x, i) =>
      state.scale[i] > 0 ? x * clamp(scale[i] / state.scale[i], 0, MOST_GROWTH) : x,
    );
    return { ...move(grown, gradient, steps), energy };
  });

/** With a step of its own for each coordinate, descent must project in the matching metric. */
function move(point: Vector, gradient: Vector, steps: Vector): { target: Vector; metric: Vector } {
  const longest = Math.max(...steps) || 1;
  return {
    target: point.map((x, i) => x - steps[i] * gradient[i]),
    metric: steps.map((step) => Math.sqrt(step || longest)),
  };
}
