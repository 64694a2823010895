import type { Command } from 'commander';
import { workersOption } from '../flags.js';

export function addWorker(program: Command): void {
  program
    .command('worker')
    .description('do the jobs that other commands send to a queue')
    .requiredOption('--queue <url>', 'the Redis to take them from, such as redis://localhost:6379')
    .addOption(workersOption())
    .action(async ({ queue, workers }: { queue: string; workers?: number }) => {
      const { serve } = await import('../workers/serve.js');
      await serve(queue, workers);
    });
}
