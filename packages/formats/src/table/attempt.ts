import { FileError } from '../errors.js';

/** What `read` gives, or the fault that it finds in a file. */
export function orFault<Result>(read: () => Result): Result | FileError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}

/** For a look ahead. Reading the table later meets the same fault, and reports it. */
export function unlessFaulty<Result>(read: () => Result): Result | undefined {
  const result = orFault(read);
  return result instanceof FileError ? undefined : result;
}
