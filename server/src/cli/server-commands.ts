import { type Command, Option } from 'commander';
import { realFolder } from '../host/named-paths';
import type { Listing } from '../operations/operation';
import { type CommonOptions, withDirectory } from './program';
import type { Terminal } from './terminal';

export function addLanguageServer(program: Command, terminal: Terminal): void {
  program
    .command('lsp')
    .description('Run the language server, for an editor.')
    // The protocol library reads both options from the process's arguments itself.
    .requiredOption('--stdio', 'Speak the protocol on standard input and output.')
    .addOption(new Option('--clientProcessId <PID>').hideHelp())
    .action(async () => {
      const { startServer } = await import('../lsp/server');
      terminal.openStreams();
      startServer();
    });
}

export function addMcpServer(program: Command, terminal: Terminal, catalogue: readonly Listing[]): void {
  const command = withDirectory(program.command('mcp'))
    .description('Run the MCP server on standard input and output, for a coding agent.')
    .option('--allow-run', 'Also offer the tools that run commands or install hooks.')
    .action(async () => {
      const { directory = '.', allowRun } = command.optsWithGlobals<CommonOptions & { allowRun?: true }>();
      const { serve } = await import('../mcp/server');
      terminal.openStreams();
      await serve(catalogue, { folder: realFolder(directory), allowsRun: allowRun === true });
    });
}
