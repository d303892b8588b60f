import type { Command } from 'commander';
import type { Terminal } from './terminal';

/** Not an operation: it answers in an agent's protocol, and no usage is wrong enough to fail it. */
export function addStopHook(program: Command, terminal: Terminal): void {
  program
    .command('hook')
    .command('stop')
    .description(
      "Send a coding agent back to mend its Forge files. It is Cursor's and Claude Code's stop hook.",
    )
    .option('-C, --directory <DIR>', 'Run as if started in this folder.')
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async (_options, command: Command) => {
      const { runStopHook } = await import('./stop-hook');
      await runStopHook(command.optsWithGlobals<{ directory?: string }>().directory, terminal);
    });
}
