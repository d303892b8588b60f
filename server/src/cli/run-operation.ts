import { relative, resolve, sep } from 'node:path';
import { VersonaError } from '../host/errors';
import { readNamedFile, realFolder } from '../host/named-paths';
import { NodeHost } from '../host/node-host';
import { execute, settingsError } from '../operations/execute';
import type { Context, Operation } from '../operations/operation';
import type { Checker } from '../rules/checker';
import { findRoot } from '../workspace/find-root';
import { Workspace } from '../workspace/workspace';
import { EXIT, Interruption, reportFailure } from './failure';
import { typedName } from './options';
import type { Terminal } from './terminal';

export interface Invocation {
  /** The folder to work from, as it was typed. */
  readonly directory: string;
  readonly isJson: boolean;
  readonly terminal: Terminal;
}

/** Runs an operation in the workspace around a folder, prints its outcome, and gives the exit status. */
export async function runOperation(
  operation: Operation,
  input: Record<string, unknown>,
  { directory, isJson, terminal }: Invocation,
): Promise<number> {
  const folder = realFolder(directory);
  terminal.progress('Reading the workspace…');
  const workspace = openWorkspace(folder, operation);
  terminal.progress('');

  const signal = interruptSignal();
  let checker: Checker | undefined;
  const context: Context = {
    workspace,
    checker: async () => (checker ??= new (await import('../rules/checker')).Checker(workspace)),
    folder: relative(workspace.host.root, folder).replaceAll(sep, '/'),
    readNamedFile: (name) => readNamedFile(name === '-' ? name : resolve(folder, name), signal),
    signal,
    copiesFromOutside: true,
    output: (chunk, stream) => terminal.relay(chunk, isJson ? 'stderr' : stream),
    progress: (message) => terminal.progress(message),
  };
  const outcome = await execute(operation, input, context, (key) => typedName(operation, key)).catch(
    (error: unknown) => {
      throw signal.aborted ? new Interruption() : error;
    },
  );

  if (isJson) terminal.printJson(outcome.result);
  else terminal.print((style) => outcome.describe(style));
  // Standard output has its one object already, so this goes to standard error either way.
  const brokenSettings = operation.toleratesBrokenSettings ? settingsError(workspace) : undefined;
  if (brokenSettings) return reportFailure(brokenSettings, terminal, false);
  return outcome.hasFailed ? EXIT.failed : EXIT.done;
}

function openWorkspace(folder: string, operation: Operation): Workspace {
  const root = findRoot(folder, (path) => new NodeHost(path));
  if (root && (root.isForge || operation.worksAnywhere)) {
    return new Workspace(root.host, { reads: operation.reads });
  }
  const message = operation.worksAnywhere
    ? `${folder} is in neither a git repository nor a Forge workspace.`
    : `${folder} is not in a Forge workspace: there are no Forge files under forge/, forge-logs/ or ember-logs/, and no docs/requirements/WBS.md.`;
  const advice = root ? 'Run versona init, or name another folder with -C.' : 'Name another folder with -C.';
  throw new VersonaError('not-a-workspace', 'not-a-workspace', `${message} ${advice}`);
}

/** The first Ctrl+C asks the operation to stop, so that no write is cut short. The second does not wait. */
function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  process.on('SIGINT', () => {
    if (controller.signal.aborted) process.exit(EXIT.interrupted);
    controller.abort();
  });
  return controller.signal;
}
