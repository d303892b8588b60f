import * as z from 'zod';
import { repoPath } from '../../artifacts/schema/roles';
import { usageError } from '../../host/errors';
import { ChangedPaths } from '../../workspace/changed-paths';
import { type Context, defineQuery } from '../operation';
import { diagnose, hasFailed, strict } from './diagnostics';
import { type CheckResult, formatNames, formats } from './formats';
import { resolveTypedPath } from './typed-path';

export const check = defineQuery({
  input: z.object({
    paths: z.array(repoPath).optional().describe('Show only the findings in these files and folders.'),
    strict,
    format: z.enum(formatNames).default('text').describe('How to print the findings.'),
  }),
  positional: ['paths'],
  toleratesBrokenSettings: true,

  async run({ paths = [] }, context): Promise<CheckResult> {
    const scope = new ChangedPaths(
      paths.length > 0 ? paths.map((path) => existingPath(path, context)) : [''],
    );
    const findings = await (await context.checker()).allFindings();
    return {
      ...diagnose(findings.filter(({ at }) => scope.covers(at.file.path))),
      files_checked: [...context.workspace.facts.paths].filter((path) => scope.covers(path)).length,
    };
  },

  hasFailed: (result: CheckResult, input) => hasFailed(result, input),
  describe: (result, { input, style }) => formats[input.format](result, style),
});

/** A mistyped path must not pass for a clean one. */
function existingPath(typed: string, context: Context): string {
  const { workspace } = context;
  const path = resolveTypedPath(typed, context);
  if (path === undefined) throw usageError('outside-repository', `${typed} is outside the repository.`);
  if (path === '' || workspace.host.stat(path) || workspace.file(path)) return path;
  throw usageError('no-such-path', `There is no file or folder ${path} in the repository.`);
}
