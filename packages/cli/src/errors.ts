import { IntegersUnsupportedError, LpError } from '@recourse/lp-adapters';
import { InputError, RecourseError } from '@recourse/two-stage-model';

/** What `--json` calls a failure. Programs rely on these, so none is ever renamed. */
export type ErrorCode =
  | 'usage'
  | 'file'
  | 'input'
  | 'infeasible'
  | 'store'
  | 'sequence'
  | 'items'
  | 'storage'
  | 'solver'
  | 'system'
  | 'internal';

/** By the error's name, so that no command has to load the packages of the others. */
const CODES = new Map<string, ErrorCode>([
  ['FileError', 'file'],
  ['ModelError', 'file'],
  ['InfeasibleError', 'infeasible'],
  ['StoreError', 'store'],
  ['SnapshotError', 'store'],
  ['OrderError', 'sequence'],
  ['StorageError', 'storage'],
  ['SolverError', 'solver'],
]);

/** Why some work gave no result, as plain JSON, with the exit status that this calls for. */
export interface Failure {
  readonly error: string;
  readonly status: 1 | 2;
  readonly code: ErrorCode;
}

/** A failure from another thread or machine, thrown again. */
class Failed extends RecourseError {
  constructor(readonly failure: Failure) {
    super(failure.error);
  }
}

export const errorOf = (failure: Failure): RecourseError => new Failed(failure);

export function failureOf(error: unknown): Failure {
  if (error instanceof Failed) return error.failure;
  if (isOutOfMemory(error)) return { error: OUT_OF_MEMORY, status: 1, code: 'system' };
  const isInput = error instanceof InputError || error instanceof IntegersUnsupportedError;
  const status = isInput ? 2 : 1;
  if (!isExpected(error)) return { error: messageOf(error), status, code: 'internal' };
  const other = isInput ? 'input' : error instanceof LpError ? 'solver' : 'system';
  return { error: error.message, status, code: CODES.get(error.name) ?? other };
}

/** The `code` of a system error, such as `ENOENT`. */
export const codeOf = (error: unknown): string | undefined =>
  typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;

const OUT_OF_MEMORY =
  'The work ran out of memory. Use fewer rows or fewer --workers, or give Node more, as in NODE_OPTIONS=--max-old-space-size=8192.';

/** A thread's heap is full, or the system has no room for an array outside it. */
const isOutOfMemory = (error: unknown): boolean =>
  ['ERR_WORKER_OUT_OF_MEMORY', 'ERR_MEMORY_ALLOCATION_FAILED'].includes(codeOf(error) ?? '') ||
  (error instanceof RangeError && error.message === 'Array buffer allocation failed');

const isExpected = (error: unknown): error is Error =>
  error instanceof RecourseError ||
  error instanceof LpError ||
  (error instanceof Error && 'syscall' in error);

/** An error thrown on purpose explains itself. Any other is a bug, and its stack helps a report. */
function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { message, stack = message } = error;
  return isExpected(error) ? message : `This is a fault in Recourse. ${stack}`;
}
