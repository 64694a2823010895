import { Command, CommanderError } from 'commander';
import { addCheck } from './commands/check.js';
import { addExperiment } from './commands/experiment.js';
import { addHolidays } from './commands/holidays.js';
import { addInit } from './commands/init.js';
import { addLive } from './commands/live.js';
import { addPlan } from './commands/plan.js';
import { addRun } from './commands/run.js';
import { addSolve } from './commands/solve.js';
import { addWorker } from './commands/worker.js';
import { failureOf, type ErrorCode } from './errors.js';
import { complain, note, safeLines, tolerateClosedPipes } from './terminal.js';
import { version } from './version.js';

const COMMANDS = [
  addInit,
  addPlan,
  addRun,
  addCheck,
  addLive,
  addHolidays,
  addSolve,
  addExperiment,
  addWorker,
];

/** A usage error quotes the argument at fault, which may be a queue's address. */
const withoutPasswords = (text: string): string => text.replace(/(rediss?:\/\/).*@/gi, '$1');

/** Commander has printed its own message by now, or the help in place of one. */
const usageMessage = ({ code, message }: CommanderError): string =>
  code === 'commander.help'
    ? 'Name a command. --help lists them.'
    : withoutPasswords(message.replace(/^error: /, ''));

/** Each command declares its flags here, and imports its work only when it is run. */
function program(): Command {
  const recourse = new Command('recourse')
    .description('Decide how much to order each day, and meet your service levels and budgets.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(safeLines(withoutPasswords(text))) });
  for (const add of COMMANDS) add(recourse);
  return recourse;
}

/** Commander gives a flag the next word even if that is a flag, so `--out --json` would name a folder. */
function checkValues(command: Command, args: readonly string[]): void {
  const inner = command.commands.find((each) => each.name() === args[0]);
  if (inner) return checkValues(inner, args.slice(1));
  const options = command.createHelp().visibleOptions(command);
  const optionOf = (word: string) =>
    options.find(({ long, short }) => [long, short].includes(word));
  for (let i = 0; i + 1 < args.length && args[i] !== '--'; i++) {
    const option = optionOf(args[i]);
    if (!option?.required) continue;
    const [next] = args[++i].split('=');
    if (!optionOf(next)) continue;
    command.error(
      `error: option '${option.flags}' has no value, since ${next} is a flag. Give it one, or write ${args[i - 1]}=${next} if you mean that.`,
    );
  }
}

/** Runs the command, and gives its exit status: 0 done, 2 bad usage or input, 1 anything else. */
export async function main(args: readonly string[]): Promise<number> {
  // A usage error stops the parsing, so the flag is looked for by hand.
  const json = args.find((word) => word === '--json' || word === '--') === '--json';
  const tellProgram = (code: ErrorCode, message: string): void => {
    if (json) note(JSON.stringify({ error: { code, message } }));
  };
  const fail = (code: ErrorCode, message: string): void => {
    complain(message);
    tellProgram(code, message);
  };
  tolerateClosedPipes((message) => fail('system', message));
  try {
    const recourse = program();
    checkValues(recourse, args);
    await recourse.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode === 0) return 0;
      tellProgram('usage', usageMessage(error));
      return 2;
    }
    const { error: message, status, code } = failureOf(error);
    fail(code, message);
    return status;
  }
}
