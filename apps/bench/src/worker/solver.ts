import { auto, type LpSolver } from '@recourse/lp-adapters';
import wasmUrl from 'highs/runtime?url';

/** The command's default solver. Its HiGHS comes from the page's own folder. */
export async function usualSolver(): Promise<LpSolver> {
  const { default: loader } = await import('highs');
  return auto({ loader, wasmUrl });
}
