/** The parent of every error that Recourse throws on purpose. */
export class RecourseError extends Error {
  override readonly name: string = 'RecourseError';
}

/** Something that the user gave cannot be used. The message says what, and how to mend it. */
export class InputError extends RecourseError {
  override readonly name: string = 'InputError';
}

/** A model that makes no sense. `path` leads to the key at fault. */
export class ModelError extends InputError {
  override readonly name = 'ModelError';
  constructor(
    readonly path: readonly (string | number)[],
    readonly reason: string,
  ) {
    super(path.length > 0 ? `${path.join('.')}: ${reason}` : reason);
  }
}

/** An outcome with a missing or impossible value. */
export class OutcomeError extends InputError {
  override readonly name = 'OutcomeError';
  constructor(
    readonly column: string,
    message: string,
  ) {
    super(message);
  }
}

/** A call that the policy is not ready for, such as `respond` before `commit`. */
export class OrderError extends InputError {
  override readonly name = 'OrderError';
}

/** A snapshot that is damaged, too new, or was taken from another model or policy. */
export class SnapshotError extends InputError {
  override readonly name = 'SnapshotError';
}

/** A period in which no response meets the model's own constraints. */
export class InfeasibleError extends InputError {
  override readonly name = 'InfeasibleError';
  constructor(
    readonly period: number,
    readonly conflict: readonly string[],
  ) {
    super(
      `Period ${period} has no feasible response` +
        (conflict.length > 0 ? `: these cannot all hold: ${conflict.join(', ')}.` : '.') +
        ' Loosen one, or add a variable that covers the gap at a cost.',
    );
  }
}

/** A solver gave no answer that it could vouch for. */
export class SolverError extends RecourseError {
  override readonly name = 'SolverError';
}

/** A value as a message quotes it, so that the text "2" is not taken for the number. */
export const shown = (value: unknown): string =>
  typeof value === 'string' ? `"${value}"` : String(value);
