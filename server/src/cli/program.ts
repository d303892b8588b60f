import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { usageError } from '../host/errors';
import type { Listing } from '../operations/operation';
import { listOf } from '../text/wording';
import { declareInput, readInput } from './options';
import { runOperation } from './run-operation';
import type { Terminal } from './terminal';

const EXIT_STATUSES = `
Exit status: 0 done; 1 errors found, gate failed or change refused; 2 wrong usage
or configuration; 3 not a Forge workspace.`;

export interface CommonOptions {
  readonly directory?: string;
  readonly json?: boolean;
  readonly format?: string;
}

/** Adds the commands that are not operations. */
export type AddCommands = (program: Command, terminal: Terminal) => void;

/** Gives an operation's exit status, and none for help or a server. Throws what the user should be told. */
export async function runProgram(
  args: readonly string[],
  catalogue: readonly Listing[],
  terminal: Terminal,
  addCommands?: AddCommands,
): Promise<number | undefined> {
  let status: number | undefined;
  const program = withCommonOptions(new Command('versona'))
    .description('Checks, views and commands for Forge SDLC repositories.')
    .usage('[-C DIR] COMMAND [options]')
    .version(version, '-V, --version', 'Show the version.')
    .helpOption('-h, --help', 'Show help.')
    .helpCommand(false)
    .addHelpText('after', EXIT_STATUSES)
    // Otherwise the value in `--summary -V` would be taken for an option of the program.
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: (text) => terminal.print(() => text), writeErr: () => undefined })
    .configureHelp({ visibleCommands: runnableUnder, subcommandTerm: fullName });

  for (const listing of catalogue) {
    const command = listing.name.split(' ').reduce(subcommand, program).description(listing.description);
    command.parent?.hook('preSubcommand', async (_parent, chosen) => {
      if (chosen !== command) return;
      const operation = await listing.load();
      declareInput(command, operation);
      withCommonOptions(command).action(async () => {
        const { directory = '.', json, format } = command.optsWithGlobals<CommonOptions>();
        const isJson = json === true || format === 'json';
        status = await runOperation(operation, readInput(command, operation), {
          directory,
          isJson,
          terminal,
        });
      });
    });
  }
  for (const group of program.commands) if (group.description() === '') withCommonOptions(group);
  addCommands?.(program, terminal);

  try {
    await program.parseAsync(withHelpAsOption(args), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw usageError('invalid-usage', describeMisuse(error, program));
  }
  return status;
}

/** For failures, which may come before the arguments are understood. */
export function asksForJson(args: readonly string[]): boolean {
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return options.some(
    (arg, index) =>
      arg === '--json' || arg === '--format=json' || (arg === '--format' && options[index + 1] === 'json'),
  );
}

function withCommonOptions(command: Command): Command {
  return withDirectory(command).option('--json', 'Print one JSON object.');
}

export function withDirectory(command: Command): Command {
  return command.option('-C, --directory <DIR>', 'Run as if started in this folder.');
}

function subcommand(parent: Command, name: string): Command {
  return parent.commands.find((command) => command.name() === name) ?? parent.command(name);
}

/** `help session open` is `session open --help`, and no arguments at all ask for help too. */
function withHelpAsOption(args: readonly string[]): readonly string[] {
  return args.length === 0 || args[0] === 'help' ? [...args.slice(1), '--help'] : args;
}

/** Help lists `session open` and `session handoff`, rather than a bare `session`. */
function runnableUnder(parent: Command): Command[] {
  return parent.commands.flatMap((command) => [
    ...(command.description() === '' ? [] : [command]),
    ...runnableUnder(command),
  ]);
}

function fullName(command: Command): string {
  return command.parent?.parent ? `${fullName(command.parent)} ${command.name()}` : command.name();
}

/** The deepest command that the arguments named. */
function commandReached(command: Command): Command {
  const next = command.commands.find((candidate) => candidate.name() === command.args[0]);
  return next ? commandReached(next) : command;
}

function describeMisuse(error: CommanderError, program: Command): string {
  const command = commandReached(program);
  if (error.code === 'commander.help') {
    return `A command is needed. Use ${listOf(runnableUnder(command).map(fullName), 'or')}.`;
  }
  const [fault = '', guess] = error.message.replace(/^error: /, '').split(/\n\((Did you mean .*)\)$/);
  const help = command === program ? 'versona --help' : `versona ${fullName(command)} --help`;
  return `${fault.charAt(0).toUpperCase()}${fault.slice(1).replace(/\.$/, '')}. ${guess ?? `See ${help}.`}`;
}
