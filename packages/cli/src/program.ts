import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { exitStatusOf, messageOf } from './errors.js';
import { complain, safeLines, tolerateClosedPipes } from './terminal.js';

/** Each command declares its flags here, and imports its work only when it is run. */
function program(): Command {
  const recourse = new Command('recourse')
    .description('Decide how much to commit each period, and meet targets over the whole horizon.')
    .version(version())
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(safeLines(text)) });
  return recourse;
}

function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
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
