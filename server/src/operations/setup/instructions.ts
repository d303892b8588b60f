/** What agents read: AGENTS.md, and the line by which Claude Code finds it. */
import { sessionRootInUse } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { testCommandOf } from '../test-command';
import { agentsText, type Particulars } from './agents-text';
import { launcherOf } from './launcher';
import type { Setup } from './setup';

export const AGENTS = { path: 'AGENTS.md', name: 'agents' };
export const CLAUDE = { path: 'CLAUDE.md', name: 'claude' };

export function particularsOf(workspace: Workspace): Particulars {
  return {
    versona: launcherOf(workspace).join(' '),
    sessionRoot: sessionRootInUse(workspace),
    testCommand: testCommandOf(workspace),
  };
}

export function planAgentsFile(setup: Setup): void {
  setup.keep({ ...AGENTS, content: agentsText(particularsOf(setup.workspace)) });
}

export function planClaudeFile(setup: Setup): void {
  const { host, documents } = setup.workspace;
  const stamp = host.stat(CLAUDE.path)?.stamp;
  const isLinked = stamp !== undefined && stamp === host.stat(AGENTS.path)?.stamp;
  const imports = /(?:^|\s)@(?:\.\/)?AGENTS\.md\b/.test(documents.read(CLAUDE.path)?.file.text ?? '');
  if (setup.hasBlock(CLAUDE.path, CLAUDE.name) || !(isLinked || imports))
    setup.keep({ ...CLAUDE, content: `@${AGENTS.path}` });
}
