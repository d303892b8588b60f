import * as z from 'zod';
import { repoPath } from '../../artifacts/schema/roles';
import { usageError } from '../../host/errors';
import type { Finding } from '../../rules/rule';
import { lineOf } from '../../text/text-file';
import { count } from '../../text/wording';
import { ChangedPaths } from '../../workspace/changed-paths';
import { resolveTypedPath } from '../named-path';
import { type Context, defineCommand } from '../operation';
import { diagnose, hasFailed, strict } from './diagnostics';
import { type CheckResult, formatNames, formats } from './formats';

export const check = defineCommand({
  input: z.object({
    paths: z.array(repoPath).optional().describe('Show only the findings in these files and folders.'),
    strict,
    fix: z
      .boolean()
      .optional()
      .describe('Apply the fixes that have one right answer, and show what remains.'),
    format: z.enum(formatNames).default('text').describe('How to print the findings.'),
  }),
  positional: ['paths'],
  toleratesBrokenSettings: true,
  writes: ({ fix }) => fix === true,

  async plan({ paths = [], fix }, context, draft): Promise<CheckResult> {
    const scope = new ChangedPaths(paths.length > 0 ? paths.map((path) => scopeNamed(path, context)) : ['']);
    const findings = await (await context.checker()).allFindings();
    const isInScope = ({ at }: Finding): boolean => scope.covers(at.file.path);
    const fixing = fix ? await import('../../rules/fixing/fix-all') : undefined;
    const outcome = await fixing?.fixAll(context.workspace, findings, isInScope, draft);
    return {
      ...diagnose((outcome?.remaining ?? findings).filter(isInScope)),
      fixed: outcome?.fixed.map(({ finding: { at, code }, title }) => ({
        file: at.file.path,
        line: lineOf(at),
        code,
        fix: title,
      })),
      files_checked: [...context.workspace.facts.paths].filter((path) => scope.covers(path)).length,
    };
  },

  hasFailed: (result: CheckResult, input) => hasFailed(result, input),
  describe: (result, { input, style, isDryRun }) =>
    (input.format === 'text' ? describeFixed(result, isDryRun) : '') + formats[input.format](result, style),
});

function describeFixed({ fixed }: CheckResult, isDryRun: boolean): string {
  if (!fixed) return '';
  if (fixed.length === 0) return 'Nothing can be fixed without asking.\n\n';
  const lines = fixed.map(({ file, line, code, fix }) => `  ${file}:${line}: ${fix} [${code}]\n`);
  return `${isDryRun ? 'Would fix' : 'Fixed'} ${count(fixed.length, 'problem')}:\n${lines.join('')}\n`;
}

/** A mistyped path must not pass for a clean one. */
function scopeNamed(typed: string, context: Context): string {
  const { workspace } = context;
  const path = resolveTypedPath(context, typed);
  if (path === undefined) throw usageError('outside-repository', `${typed} is outside the repository.`);
  if (path === '' || workspace.host.stat(path) || workspace.file(path)) return path;
  throw usageError('no-such-path', `There is no file or folder ${path} in the repository.`);
}
