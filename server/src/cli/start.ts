import type { Listing } from '../operations/operation';
import { reportFailure } from './failure';
import { type AddCommands, asksForJson, runProgram } from './program';
import { Terminal } from './terminal';

/** Runs the command that this process was given. */
export function start(catalogue: readonly Listing[], addCommands?: AddCommands): void {
  const args = process.argv.slice(2);
  const terminal = new Terminal(process.stdout, process.stderr, process.env);

  // Setting the status, rather than exiting, lets a slow pipe take all of the output.
  void runProgram(args, catalogue, terminal, addCommands)
    .catch((error: unknown) => reportFailure(error, terminal, asksForJson(args)))
    .then((status) => (process.exitCode = status));
}
