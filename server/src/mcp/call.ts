import { refusal, usageError, VersonaError } from '../host/errors';
import { NodeHost } from '../host/node-host';
import { execute, settingsError } from '../operations/execute';
import { existingPath } from '../operations/named-path';
import type { Context, Operation } from '../operations/operation';
import { parseInput } from '../operations/parse-input';
import type { Checker } from '../rules/checker';
import { describeSize, maxBytesFor } from '../text/limits';
import { findRoot } from '../workspace/find-root';
import { Workspace } from '../workspace/workspace';
import type { Progress } from './progress';
import type { Tool } from './tools';

export interface Call {
  /** The absolute folder that the server was started for. */
  readonly folder: string;
  readonly signal: AbortSignal;
  readonly progress: Progress;
}

/** Each call reads the workspace afresh, so no answer is stale and calls share nothing but the lock. */
export async function callTool(
  tool: Tool,
  input: Record<string, unknown>,
  { folder, signal, progress }: Call,
): Promise<Record<string, unknown>> {
  checkInput(tool, input);
  signal.throwIfAborted();
  progress.report('Reading the workspace…');
  const workspace = openWorkspace(folder, tool.operation);
  let checker: Checker | undefined;
  const context: Context = {
    workspace,
    checker: async () => (checker ??= new (await import('../rules/checker')).Checker(workspace)),
    folder: '',
    readNamedFile: (name) => Promise.resolve(readInsideRoot(context, name)),
    signal,
    progress: (message) => progress.report(message),
    output: (chunk, stream) => progress.output(chunk, stream),
  };
  const { result, hasFailed } = await execute(tool.operation, { ...input, ...tool.fixed }, context);
  const brokenSettings = settingsError(workspace)?.message;
  return {
    ...result,
    failed: hasFailed || brokenSettings !== undefined,
    configuration_error: brokenSettings,
    output_tail: progress.tail || undefined,
  };
}

function checkInput({ name, input: schema, withheld }: Tool, input: Record<string, unknown>): void {
  for (const [key, advice] of withheld)
    if (key in input) throw usageError('invalid-input', `${name} does not take ${key}. ${advice}`);
  parseInput(schema, input);
}

function openWorkspace(folder: string, { worksAnywhere, reads }: Operation): Workspace {
  const root = findRoot(folder, (path) => new NodeHost(path));
  if (root && (root.isForge || worksAnywhere)) return new Workspace(root.host, { reads });
  const message = root
    ? `${root.host.root} has no Forge files yet. Set it up with "versona init".`
    : `${folder} is in neither a git repository nor a Forge workspace. Run git init there, or ask the user to start the server with -C and the project's folder.`;
  throw new VersonaError('not-a-workspace', 'not-a-workspace', message);
}

function readInsideRoot(context: Context, name: string): Uint8Array {
  if (name === '-')
    throw usageError('invalid-input', 'A tool has no standard input. Give the text itself, or name a file.');
  const path = existingPath(context, name);
  const limit = maxBytesFor(path);
  const read = context.workspace.host.read(path, limit);
  if ('bytes' in read) return read.bytes;
  throw refusal('unreadable-file', `Cannot read ${path}. Name a file of at most ${describeSize(limit)}.`);
}
