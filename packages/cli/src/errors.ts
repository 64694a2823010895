import { IntegersUnsupportedError, LpError } from '@recourse/lp-adapters';
import { InputError, RecourseError } from '@recourse/two-stage-model';

export const exitStatusOf = (error: unknown): 1 | 2 =>
  error instanceof InputError || error instanceof IntegersUnsupportedError ? 2 : 1;

/** The `code` of a system error, such as `ENOENT`. */
export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error ? String(error.code) : undefined;

/** An error thrown on purpose explains itself. Any other is a bug, and its stack helps a report. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const expected = error instanceof RecourseError || error instanceof LpError || 'syscall' in error;
  return expected ? error.message : `This is a fault in Recourse. ${error.stack ?? error.message}`;
}

/** Why some work gave no result, as plain JSON, with the exit status that this calls for. */
export interface Failure {
  readonly error: string;
  readonly status: 1 | 2;
}

export const failureOf = (error: unknown): Failure => ({
  error: messageOf(error),
  status: exitStatusOf(error),
});

export const errorOf = ({ error, status }: Failure): RecourseError =>
  status === 2 ? new InputError(error) : new RecourseError(error);
