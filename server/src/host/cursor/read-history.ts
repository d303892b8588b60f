import fs from 'node:fs';
import nodePath from 'node:path';
import { usageError } from '../errors';
import type { Chat, Skip } from './chat';
import { ChatIndex } from './chat-index';
import { Condenser, type Scrub } from './condense';
import { foldersAround, isRepository, type Repository } from './folders';
import { Harvest, type Tools } from './harvest';
import { Pace } from './pace';
import { readSource } from './read-source';
import { withScratch } from './scratch';
import { indexBeside, reasonFor, type Source, SourceFinder } from './sources';

export interface HistoryRequest {
  readonly sources: readonly Source[];
  readonly repository: Repository;
  readonly takesAnyFolder: boolean;
  /** Whether files that the sources only point to may be read to learn a chat's folder. */
  readonly mayReadOutside: boolean;
  /** Applied to each text before it is cut or kept. */
  readonly scrub: Scrub;
  readonly signal?: AbortSignal;
  readonly progress?: (message: string) => void;
}

export interface History {
  readonly chats: Chat[];
  readonly skips: Skip[];
}

const NO_CHATS =
  'it holds no messages. They may be in globalStorage/state.vscdb: import the whole User folder';

export function assertExists(path: string, typed: string): void {
  if (fs.existsSync(path)) return;
  throw usageError('unreadable-file', `Cannot read ${typed}: it does not exist. Name a file or a folder.`);
}

/** Reads every source without changing it. What cannot be read is skipped with the reason. */
export function readHistory(request: HistoryRequest): Promise<History> {
  const { sources, repository, takesAnyFolder, mayReadOutside } = request;
  const pace = new Pace(request.signal, request.progress);
  const condenser = new Condenser(request.scrub, pace);
  const tools: Tools = { repository, takesAnyFolder, index: new ChatIndex(), condenser, pace };
  return withScratch(async (scratch) => {
    const finder = new SourceFinder(scratch, pace);
    for (const source of sources) await finder.add(source);
    const indexes = sources
      .filter(({ within }) => mayReadOutside && within === undefined)
      .flatMap(indexBeside);
    for (const source of indexes) await finder.add(source);

    const files = finder.files.map((file) => ({ file, folders: foldersAround(file.path, mayReadOutside) }));
    // A workspace's database comes first, as it says which of the global one's chats were held there.
    files.sort((a, b) => Number(isWorkspace(b)) - Number(isWorkspace(a)));
    const harvests: History[] = [];
    for (const placed of files) harvests.push(await harvest(placed, tools, files.length === 1));
    return {
      chats: harvests.flatMap(({ chats }) => chats),
      skips: [finder, ...harvests].flatMap(({ skips }) => skips),
    };
  });
}

interface Placed {
  readonly file: Source;
  readonly folders: readonly string[];
}

function isWorkspace({ file, folders }: Placed): boolean {
  return folders.length > 0 && file.path.endsWith('.vscdb');
}

async function harvest(placed: Placed, tools: Tools, isAlone: boolean): Promise<History> {
  const { file, folders } = placed;
  const nothing = (reason?: string): History => ({
    chats: [],
    skips: reason === undefined || file.use === 'index' ? [] : [{ source: file.label, reason }],
  });
  const folderName = nodePath.basename(nodePath.dirname(file.path));
  if (isWorkspace(placed)) {
    tools.index.addWorkspace(folderName, folders);
    const isOurs = folders.some((folder) => isRepository(folder, tools.repository, false));
    if (file.use === 'own' && !isOurs) return nothing();
  }
  // The command-line agent's chats were found by a hash of the root.
  const held = file.use === 'own' && file.path.endsWith('store.db') ? tools.repository.roots.slice(0, 1) : [];
  try {
    return await readSource(file.path, tools.pace, async (contents) => {
      const taken = await new Harvest(file, [...folders, ...held], tools).take(contents);
      const isExpected = file.use !== 'supplied' || (isWorkspace(placed) && !isAlone);
      return contents.chats.length > 0 || isExpected ? taken : nothing(NO_CHATS);
    });
  } catch (error) {
    tools.pace.signal?.throwIfAborted();
    return nothing(reasonFor(error));
  }
}
