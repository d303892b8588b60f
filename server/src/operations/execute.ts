import * as z from 'zod';
import { VERSONA_CONFIG_PATH } from '../artifacts/config/versona-config';
import { problems } from '../artifacts/reader';
import { outlineOf } from '../artifacts/schema/outline';
import { usageError, VersonaError } from '../host/errors';
import { nearest } from '../text/nearest';
import { lineOf } from '../text/text-file';
import { excerpt, listOf } from '../text/wording';
import { applyDraft, assertEncodable } from '../workspace/apply-draft';
import { CHANGED_MEANWHILE, Draft } from '../workspace/draft';
import type { Workspace } from '../workspace/workspace';
import type { Command, Context, Operation } from './operation';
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

/** Gives a key of the input the name by which the user knows it, such as a flag. */
type KeyNamer = (key: string) => string;

const dryRun = z.boolean().optional().describe('List the files that would change, and change none.');

/** The whole input of an operation: a command's also has `dry_run`. */
export function inputSchemaOf(operation: Operation): z.ZodObject {
  return 'plan' in operation ? operation.input.extend({ dry_run: dryRun }) : operation.input;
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

export function parseInput(
  schema: z.ZodObject,
  rawInput: unknown,
  nameOf: KeyNamer = (key) => key,
): Record<string, unknown> {
  const parsed = schema.strict().safeParse(rawInput ?? {}, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw usageError(
    'invalid-input',
    parsed.error.issues.map((issue) => describeIssue(issue, schema, nameOf)).join(' '),
  );
}

function describeIssue(issue: z.core.$ZodIssue, schema: z.ZodObject, nameOf: KeyNamer): string {
  const { properties } = outlineOf(schema);
  if (issue.code === 'unrecognized_keys') {
    return `Unknown input ${listOf(issue.keys, 'and')}. Use ${listOf([...(properties?.keys() ?? [])], 'or') || 'none'}.`;
  }
  if (issue.path.length === 0) return `The input is wrong: ${issue.message}.`;
  const outline = properties?.get(String(issue.path[0]));
  const key = nameOf(String(issue.path[0]));
  if (issue.input === undefined) {
    const values = outline?.values ? `Use ${listOf(outline.values, 'or')}.` : undefined;
    return `${key} is needed. ${values ?? outline?.description ?? ''}`.trim();
  }
  if (issue.code === 'invalid_type' && issue.expected === 'number')
    return `${key} must be a number, not ${excerpt(JSON.stringify(issue.input))}.`;
  if (issue.code === 'invalid_type' && issue.expected === 'array')
    return `${key} takes a list, as in [${excerpt(JSON.stringify(issue.input))}].`;
  if (issue.code === 'invalid_type' && issue.expected === 'boolean')
    return `${key} must be true or false, not ${excerpt(JSON.stringify(issue.input))}.`;
  if (issue.code === 'invalid_type' && issue.expected === 'string')
    return `${key} takes text, not ${excerpt(JSON.stringify(issue.input))}.`;
  if (issue.code === 'invalid_value') {
    const values = issue.values.map(String);
    const typed = typeof issue.input === 'string' ? issue.input : JSON.stringify(issue.input);
    const guess = nearest(typed, values);
    return `${key} cannot be "${excerpt(typed)}". ${guess ? `Did you mean ${guess}?` : `Use ${listOf(values, 'or')}.`}`;
  }
  return issue.code === 'custom' ? `${key} ${issue.message}.` : `${key}: ${issue.message}.`;
}
