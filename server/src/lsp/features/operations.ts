import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { usageError, VersonaError } from '../../host/errors';
import { toRepoPath } from '../../host/repo-path';
import { catalogue } from '../../operations';
import { execute } from '../../operations/execute';
import type { Context, Operation } from '../../operations/operation';
import { PLAIN } from '../../operations/style';
import type { FileLocation, OperationCall, OperationOutcome } from '../../protocol';
import { maxBytesFor } from '../../text/limits';
import type { Watch } from '../../tracking/git-log';
import { bufferEditor } from '../buffer-editor';
import { commandOutput } from '../command-output';
import { answer, type Feature, type Services } from '../feature';
import { applicableInput, interview } from '../interview';
import { watched } from '../progress';
import type { Root } from '../root';

/** Lets the editor ask for an operation's input, and run it. */
export const operations: Feature = {
  register(services) {
    answer(services, 'versona/interview', async (call, token) => {
      try {
        return await watched(services.editor, token, async (watch) => {
          const { operation, context } = await prepare(services, call, watch);
          return interview(operation, call, context);
        });
      } catch (error) {
        if (!(error instanceof VersonaError)) throw error;
        throw new ResponseError(LSPErrorCodes.RequestFailed, error.message, { code: error.code });
      }
    });
    answer(services, 'versona/run', async (call, token) => {
      try {
        return await watched(services.editor, token, (watch) => run(services, call, watch));
      } catch (error) {
        if (!(error instanceof VersonaError)) {
          if (token.isCancellationRequested)
            throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
          services.editor.logFailure(error);
          throw error;
        }
        return { error: { code: error.code, message: error.message }, retry: error.retry };
      }
    });
  },
};

async function run(services: Services, call: OperationCall, watch: Watch): Promise<OperationOutcome> {
  const { root, operation, context } = await prepare(services, call, watch);
  const start = async (): Promise<OperationOutcome> => {
    context.signal?.throwIfAborted();
    services.index.catchUp();
    try {
      const outcome = await execute(operation, applicableInput(operation, call), context);
      const { result, hasFailed, reveal, commitReference } = outcome;
      return {
        result,
        hasFailed,
        commitReference,
        text: outcome.describe(PLAIN),
        reveal: reveal && locationOf(root, reveal),
      };
    } finally {
      // A command may have made the folder a Forge repository.
      services.index.rootsChanged();
      services.index.settleNow();
    }
  };
  // A long run must not hold up other commands. It takes the lock only to record its outcome.
  const isLong = catalogue.some(({ name, runsCommands }) => name === call.operation && runsCommands);
  return 'plan' in operation && !isLong ? root.writes.take(start) : start();
}

async function prepare(
  services: Services,
  call: OperationCall,
  watch: Watch,
): Promise<{ root: Root; operation: Operation; context: Context }> {
  const { editor, index } = services;
  const operation = await catalogue.find(({ name }) => name === call.operation)?.load();
  if (!operation) throw usageError('unknown-operation', `Versona has no operation "${call.operation}".`);
  const root = index.roots.placesOf(call.root)[0]?.root;
  if (!root || !(root.isForge || operation.worksAnywhere)) {
    const message =
      'This folder has no Forge files. Open a repository that has forge/, forge-logs/ or a WBS.';
    throw new VersonaError('not-a-workspace', 'not-a-workspace', message);
  }
  const { workspace, checker } = root;
  if (!editor.reportsDiskChanges) index.diskChanged(root, '');
  index.settleNow();

  const context: Context = {
    workspace,
    checker: () => Promise.resolve(checker),
    folder: '',
    readNamedFile: (name) => Promise.resolve().then(() => readInside(root, name)),
    ...watch,
    copiesFromOutside: true,
    output: commandOutput(services.editor),
    editBuffers: bufferEditor(services, root),
  };
  return { root, operation, context };
}

function readInside(root: Root, name: string): Uint8Array {
  const path = toRepoPath(name) ?? root.pathOf(name);
  const file = path === undefined ? undefined : root.host.read(path, maxBytesFor(path));
  if (file?.status === 'read') return file.bytes;
  throw usageError('unreadable-file', `${name} cannot be read. Name a file inside the repository.`);
}

function locationOf(root: Root, { path, line }: { path: string; line?: number }): FileLocation {
  const start = line === undefined ? undefined : { line: line - 1, character: 0 };
  return { uri: root.uriOf(path), range: start && { start, end: start } };
}
