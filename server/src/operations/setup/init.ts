import * as z from 'zod';
import { FORGE_CONFIG_PATH } from '../../artifacts/config/forge-config';
import { usageError } from '../../host/errors';
import { count, excerpt, listOf } from '../../text/wording';
import { workItems } from '../../workspace/work';
import { defineCommand } from '../operation';
import { testCommandOf } from '../test-command';
import { planClaudeSettings, planCodexSettings, planCursorSettings } from './agent-settings';
import { planCommitHook } from './commit-hook';
import { planCursorRules } from './cursor-rules';
import { planForgeTree } from './forge-tree';
import { planAgentsFile, planClaudeFile } from './instructions';
import { isDependency } from './launcher';
import { describeSetup, hasErrors, resultOf, type SetupResult, writesHook } from './outcome';
import { Setup } from './setup';

const AGENTS = [
  { value: 'cursor', label: 'Cursor', folder: '.cursor' },
  { value: 'claude', label: 'Claude Code', folder: '.claude' },
  { value: 'codex', label: 'Codex', folder: '.codex' },
] as const;

interface InitResult extends SetupResult {
  readonly agents: readonly string[];
  readonly test_command: string | null;
}

export const init = defineCommand({
  input: z.object({
    agents: z
      .array(z.string())
      .optional()
      .describe('The coding agents to set up, with commas between: cursor, claude, codex.'),
    hooks: z.boolean().optional().describe('Install a commit-msg hook that checks references to work.'),
  }),
  placeholders: { agents: 'NAMES' },
  worksAnywhere: true,

  questions: (_input, { workspace }) => [
    {
      key: 'agents',
      prompt: 'Which coding agents work here? Pick any, or none',
      kind: 'many',
      choices: AGENTS.map(({ value, label, folder }) => ({
        value,
        label,
        isPicked: workspace.disk.exists(folder),
      })),
      isOptional: true,
    },
    {
      key: 'hooks',
      prompt: 'Install a git hook that refuses commits which name unknown work?',
      kind: 'confirm',
      isOptional: true,
    },
  ],

  async plan(input, { workspace }, draft): Promise<InitResult> {
    const agents = agentsNamed(input.agents ?? []);
    const setup = new Setup(workspace, draft);
    const testCommand = testCommandOf(workspace);
    const config = planForgeTree(setup, testCommand);
    if (agents.length > 0) planAgentsFile(setup);
    if (agents.includes('cursor')) {
      planCursorRules(setup, config);
      planCursorSettings(setup);
    }
    if (agents.includes('claude')) {
      planClaudeFile(setup);
      planClaudeSettings(setup);
    }
    if (agents.includes('codex')) planCodexSettings(setup);
    const hook = input.hooks ? await planCommitHook(setup, 'install') : undefined;
    return { ...resultOf(setup, hook), agents, test_command: testCommand ?? null };
  },

  ...writesHook,
  hasFailed: hasErrors,

  describe(result: InitResult, { style, isDryRun, workspace }) {
    const files = count(result.changes.length, 'file');
    if (result.changes.length === 0)
      return [
        hasErrors(result) ? 'Nothing was changed.' : 'Already set up.',
        ...describeSetup(result, style),
      ].join('\n');
    const advice = [
      result.test_command === null ? '' : `Tests run with: ${result.test_command}`,
      result.agents.length > 0 && !isDependency(workspace)
        ? 'Agents start versona from the PATH, so it has to be on theirs.'
        : '',
      workItems(workspace).length === 0 ? 'Next, plan a milestone: versona work new "TITLE"' : '',
    ].filter(Boolean);
    const headline = isDryRun
      ? `Would change ${files}.`
      : `Set up ${files}${hasErrors(result) ? ', but not all that you asked for' : ''}.`;
    return [headline, ...describeSetup(result, style), ...advice].join('\n');
  },

  reveal: ({ changes }) =>
    changes.find(({ file }) => file === FORGE_CONFIG_PATH) && { path: FORGE_CONFIG_PATH },
});

function agentsNamed(typed: readonly string[]): string[] {
  const known: string[] = AGENTS.map(({ value }) => value);
  const names = typed.flatMap((list) => list.toLowerCase().split(/[\s,]+/)).filter(Boolean);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return known.filter((name) => names.includes(name));
  throw usageError('invalid-input', `There is no agent "${excerpt(unknown)}". Use ${listOf(known, 'or')}.`);
}
