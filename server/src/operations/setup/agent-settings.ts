/** Each agent's MCP entry and stop hook. JSON has no markers, so an entry is the team's once it is there. */
import { appendItem, setValue } from '../../text/edit-data';
import type { Field } from '../../text/field';
import { editSettings, roomAt } from './json-settings';
import { isDependency, launcherOf, LOCAL_CLI } from './launcher';
import type { Setup } from './setup';

export const CODEX = { path: '.codex/config.toml', name: 'mcp' };

export function planCursorSettings(setup: Setup): void {
  addServer(setup, '.cursor/mcp.json');
  const hook = { command: `${launcherOf(setup.workspace).join(' ')} hook stop`, loop_limit: 1 };
  editSettings(setup, '.cursor/hooks.json', { version: 1, hooks: { stop: [hook] } }, (root) => {
    const hooks = roomAt(root.get('hooks').get('stop'), 'list');
    if (runsOurHook(hooks)) return [];
    return appendItem(hooks, hook);
  });
  editSettings(setup, '.cursor/hooks.json', {}, (root) =>
    root.get('version').value === undefined && runsOurHook(root.get('hooks').get('stop'))
      ? setValue(root.get('version'), 1)
      : [],
  );
}

export function planClaudeSettings(setup: Setup): void {
  addServer(setup, '.mcp.json');
  // Its hooks run wherever the agent last changed folder to.
  const launcher = isDependency(setup.workspace) ? `node "$CLAUDE_PROJECT_DIR/${LOCAL_CLI}"` : 'versona';
  const group = { hooks: [{ type: 'command', command: `${launcher} hook stop` }] };
  editSettings(setup, '.claude/settings.json', { hooks: { Stop: [group] } }, (root) => {
    const groups = roomAt(root.get('hooks').get('Stop'), 'list');
    return groups.items.some((each) => runsOurHook(each.get('hooks'))) ? [] : appendItem(groups, group);
  });
}

export function planCodexSettings(setup: Setup): void {
  const text = setup.workspace.documents.read(CODEX.path)?.file.text ?? '';
  if (!setup.hasBlock(CODEX.path, CODEX.name)) {
    // TOML allows a table to be defined only once.
    if (/^[ \t[]*(?:mcp_servers *\. *)?["']?versona["']? *[\].=]/m.test(text)) return;
    if (/^[ \t]*mcp_servers *=/m.test(text)) {
      const message =
        'mcp_servers is an inline table, which cannot be added to. Write each server as [mcp_servers.NAME], and run versona init again.';
      setup.note('error', CODEX.path, 'invalid-settings', message);
      return;
    }
  }
  const { command, args } = serverOf(setup);
  const content = `[mcp_servers.versona]\ncommand = "${command}"\nargs = [${args.map((arg) => `"${arg}"`).join(', ')}]`;
  setup.keep({ ...CODEX, content, style: 'hash' });
}

function addServer(setup: Setup, path: string): void {
  const versona = serverOf(setup);
  editSettings(setup, path, { mcpServers: { versona } }, (root) => {
    const entry = roomAt(root.get('mcpServers'), 'object').get('versona');
    return entry.value === undefined ? setValue(entry, versona) : [];
  });
}

function serverOf({ workspace }: Setup): { command: string; args: string[] } {
  const [command, ...args] = launcherOf(workspace);
  return { command, args: [...args, 'mcp'] };
}

function runsOurHook(hooks: Field): boolean {
  return hooks.items.some((hook) => /versona.* hook stop\b/.test(hook.get('command').text ?? ''));
}
