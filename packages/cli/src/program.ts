import { Command, CommanderError } from 'commander';
import { addCheck } from './commands/check.js';
import { addExperiment } from './commands/experiment.js';
import { addInit } from './commands/init.js';
import { addLive } from './commands/live.js';
import { addRun } from './commands/run.js';
import { addSolve } from './commands/solve.js';
import { addWorker } from './commands/worker.js';
import { exitStatusOf, messageOf } from './errors.js';
import { complain, safeLines, tolerateClosedPipes } from './terminal.js';
import { version } from './version.js';

const COMMANDS = [addRun, addInit, addCheck, addSolve, addExperiment, addLive, addWorker];

/** A usage error quotes the argument at fault, which may be a queue's address. */
const withoutPasswords = (text: string): string => text.replace(/(rediss?:\/\/).*@/gi, '$1');

/** Each command declares its flags here, and imports its work only when it is run. */
function program(): Command {
  const recourse = new Command('recourse')
    .description('Decide how much to commit each period, and meet targets over the whole horizon.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(safeLines(withoutPasswords(text))) });
  for (const add of COMMANDS) add(recourse);
  return recourse;
}

/** Runs the command, and gives its exit status: 0 done, 2 bad usage or input, 1 anything else. */
export async function main(args: readonly string[]): Promise<number> {
  tolerateClosedPipes();
  try {
    await program().parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    complain(messageOf(error));
    return exitStatusOf(error);
  }
}
