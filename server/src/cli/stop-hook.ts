import { messageOf } from '../host/errors';
import { creationTimeOf, readNamedFile, realFolder } from '../host/named-paths';
import { NodeHost } from '../host/node-host';
import { readStop } from '../operations/hook/protocols';
import { unfinishedWork } from '../operations/hook/unfinished';
import { findRoot } from '../workspace/find-root';
import { Workspace } from '../workspace/workspace';
import type { Terminal } from './terminal';

const PATIENCE_MS = 5000;

/** Never throws: agents read an exit status as an order, and 2 would keep Claude Code from stopping. */
export async function runStopHook(directory: string | undefined, terminal: Terminal): Promise<void> {
  try {
    terminal.printJson(await answer(directory));
  } catch (error) {
    terminal.printError(() => `versona hook stop checked nothing: ${messageOf(error)}`);
    terminal.printJson({});
  }
}

async function answer(directory: string | undefined): Promise<object> {
  const stop = readStop(await readNamedFile('-', AbortSignal.timeout(PATIENCE_MS)));
  if (!stop.maySendBack) return {};
  const workspace = workspaceAround(directory === undefined ? [...stop.folders, '.'] : [directory]);
  const began = stop.transcript === undefined ? undefined : creationTimeOf(stop.transcript);
  const message = await unfinishedWork(workspace, began);
  return message === undefined ? {} : stop.sendBack(message);
}

function workspaceAround(folders: readonly string[]): Workspace {
  for (const folder of folders) {
    try {
      const root = findRoot(realFolder(folder), (path) => new NodeHost(path));
      if (root?.isForge) return new Workspace(root.host);
    } catch {
      // An agent may name a folder as another machine or a URI would.
    }
  }
  throw new Error('this is not a Forge workspace.');
}
