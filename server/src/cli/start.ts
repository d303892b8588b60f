import type { Listing } from '../operations/operation';
import { reportFailure } from './failure';
import { type AddCommands, asksForJson, runProgram } from './program';
import { Terminal } from './terminal';

/** Runs the command that this process was given. */
export function start(catalogue: readonly Listing[], addCommands?: AddCommands): void {
  const args = process.argv.slice(2);
  const terminal = new Terminal(process.env);

  void runProgram(args, catalogue, terminal, addCommands).then(
    async (status) => {
      if (status === undefined) return;
      await terminal.flushed();
      // Left to itself, Node would first finish compiling code that will never run, and free the index piece by piece.
      process.exit(status);
    },
    (error: unknown) => (process.exitCode = reportFailure(error, terminal, asksForJson(args))),
  );
}
