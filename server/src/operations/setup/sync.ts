import * as z from 'zod';
import { count } from '../../text/wording';
import { Draft } from '../../workspace/draft';
import { defineCommand } from '../operation';
import { CODEX, planCodexSettings } from './agent-settings';
import { planCommitHook } from './commit-hook';
import { hasCursorRules, planCursorRules } from './cursor-rules';
import { UNION_MERGE } from './forge-tree';
import { AGENTS, CLAUDE, planAgentsFile, planClaudeFile } from './instructions';
import { describeSetup, hasErrors, resultOf, type SetupResult, writesHook } from './outcome';
import { Setup } from './setup';

/** The blocks that are there say what was set up, so a block that the team deleted stays away. */
export const sync = defineCommand({
  input: z.object({
    check: z.boolean().optional().describe('Change nothing, and fail if a block is out of date.'),
  }),
  writes: ({ check }) => check !== true,

  async plan({ check }, { workspace }, draft): Promise<SetupResult> {
    const setup = new Setup(workspace, check ? new Draft(workspace) : draft);
    if (setup.hasBlock(UNION_MERGE.path, UNION_MERGE.name)) setup.keep(UNION_MERGE);
    if (setup.hasBlock(AGENTS.path, AGENTS.name)) planAgentsFile(setup);
    if (setup.hasBlock(CLAUDE.path, CLAUDE.name)) planClaudeFile(setup);
    if (setup.hasBlock(CODEX.path, CODEX.name)) planCodexSettings(setup);
    if (hasCursorRules(setup)) planCursorRules(setup, workspace.settings.forge);
    const result = resultOf(setup, await planCommitHook(setup, 'refresh'));
    return check ? { ...result, hook: undefined } : result;
  },

  ...writesHook,
  hasFailed: (result, { check }) => hasErrors(result) || (check === true && result.changes.length > 0),

  describe(result, { input, style, isDryRun }) {
    const files = count(result.changes.length, 'file');
    let headline = `${isDryRun ? 'Would refresh' : 'Refreshed'} ${files}.`;
    if (input.check) headline = `Out of date: ${files}. Run versona sync.`;
    if (result.changes.length === 0)
      headline = hasErrors(result)
        ? "Some of Versona's blocks need your attention."
        : "Versona's blocks are up to date.";
    return [headline, ...describeSetup(result, style)].join('\n');
  },
});
