import { VERSONA_CONFIG_PATH } from '../artifacts/config/versona-config';
import { problems } from '../artifacts/reader';
import { explain, usageError, VersonaError } from '../host/errors';
import { lineOf } from '../text/text-file';
import { applyDraft, assertEncodable } from '../workspace/apply-draft';
import { CHANGED_MEANWHILE, Draft } from '../workspace/draft';
import type { Workspace } from '../workspace/workspace';
import type { Command, Context, Operation } from './operation';
import { inputSchemaOf, type KeyNamer, parseInput } from './parse-input';
import type { Style } from './style';

export const SCHEMA_VERSION = 1;
const MAX_PLANS = 5;

export interface Outcome {
  /** The JSON answer. A command's has `files`. */
  readonly result: Record<string, unknown>;
  readonly hasFailed: boolean;
  readonly reveal?: { readonly path: string; readonly line?: number };
  readonly commitReference?: string;
  describe(style: Style): string;
}

/** The one way in which every front end runs an operation. Throws a VersonaError for what the user can mend. */
export async function execute(
  operation: Operation,
  rawInput: unknown,
  context: Context,
  nameOf: KeyNamer = (key) => key,
): Promise<Outcome> {
  const input = parseInput(inputSchemaOf(operation), rawInput, nameOf);
  const { workspace } = context;
  const brokenSettings = operation.toleratesBrokenSettings ? undefined : settingsError(workspace);
  if (brokenSettings) throw brokenSettings;

  const isDryRun = input.dry_run === true;
  const result =
    'plan' in operation
      ? await runCommand(operation, input, context, isDryRun)
      : await operation.run(input, context);
  return {
    result: { schema_version: SCHEMA_VERSION, ...result },
    hasFailed: operation.hasFailed?.(result, input) ?? false,
    reveal: isDryRun ? undefined : operation.reveal?.(result),
    commitReference: isDryRun ? undefined : operation.commitReference?.(result),
    describe: (style) => operation.describe(result, { input, style, workspace, isDryRun }),
  };
}

/** Answers that rest on a broken configuration would be wrong without saying so. */
export function settingsError(workspace: Workspace): VersonaError | undefined {
  const [problem] = workspace.facts.ofFile(VERSONA_CONFIG_PATH)?.of(problems) ?? [];
  return (
    problem &&
    usageError('invalid-configuration', `${VERSONA_CONFIG_PATH}:${lineOf(problem.at)}: ${problem.message}`)
  );
}

async function runCommand(
  command: Command,
  input: Record<string, unknown>,
  context: Context,
  isDryRun: boolean,
): Promise<object> {
  const prepared = await command.prepare?.(input, context, isDryRun);
  try {
    return await planAndApply(command, input, context, prepared);
  } catch (error) {
    const note = command.leftBehind?.(prepared);
    if (note === undefined || context.signal?.aborted) throw error;
    const { code, message } = explain(error);
    throw new VersonaError(
      error instanceof VersonaError ? error.kind : 'refused',
      code,
      `${message} ${note}`,
    );
  } finally {
    command.release?.(prepared);
  }
}

async function planAndApply(
  command: Command,
  input: Record<string, unknown>,
  context: Context,
  prepared: unknown,
): Promise<object> {
  const { workspace } = context;
  const plan = async (): Promise<{ draft: Draft; result: object }> => {
    const draft = new Draft(workspace);
    const result = await command.plan(input, context, draft, prepared);
    const files = [...draft.paths, ...(command.performedFiles?.(result) ?? [])];
    return { draft, result: { ...result, files } };
  };
  if (input.dry_run === true || command.writes?.(input) === false) {
    const { draft, result } = await plan();
    assertEncodable(workspace, draft);
    return result;
  }

  return workspace.host.withLock(async () => {
    for (let attempt = 1; ; attempt++) {
      try {
        // The wait for the lock may have been long.
        context.signal?.throwIfAborted();
        workspace.update();
        const { draft, result } = await plan();
        const undo = await command.perform?.(result, context, prepared);
        await applyDraft(workspace, draft, context.editBuffers).catch(async (error: unknown) => {
          await undo?.();
          throw error;
        });
        return result;
      } catch (error) {
        if (attempt === MAX_PLANS || !(error instanceof VersonaError) || error.code !== CHANGED_MEANWHILE)
          throw error;
      }
    }
  });
}
