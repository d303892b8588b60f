import type { Command } from 'commander';

/** The headings of `--help`, each with the first words of its commands. One that is in none is listed under "Commands". */
const GROUPS: Record<string, readonly string[]> = {
  'Set up and check:': ['init', 'sync', 'check', 'check-commit', 'health', 'status', 'list'],
  'Requests and sessions:': ['intake', 'session'],
  'Plan and run the day:': ['work', 'next', 'context', 'charge', 'journal', 'ember', 'adr', 'rename'],
  'Prove:': ['evidence', 'recipe', 'gate', 'trace', 'diagram'],
  'Track and exchange:': ['report', 'time', 'event', 'import', 'canonicalize', 'bundle'],
  'For agents and editors:': ['mcp', 'hook', 'lsp'],
};

export function groupHelp(program: Command): void {
  for (const [heading, words] of Object.entries(GROUPS)) {
    for (const parent of program.commands.filter((command) => words.includes(command.name()))) {
      for (const command of [parent, ...parent.commands]) command.helpGroup(heading);
    }
  }
}
