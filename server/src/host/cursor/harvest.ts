import type { Chat, ChatHeader, FoundChat, Skip } from './chat';
import type { ChatIndex } from './chat-index';
import type { Condenser } from './condense';
import { isPath, isRepository, type Repository } from './folders';
import type { Pace } from './pace';
import type { Contents } from './read-source';
import { reasonFor, type Source } from './sources';

export interface Tools {
  readonly repository: Repository;
  readonly takesAnyFolder: boolean;
  readonly index: ChatIndex;
  readonly condenser: Condenser;
  readonly pace: Pace;
}

/** One reading of one file: its chats that belong to this repository, and why others were skipped. */
export class Harvest {
  readonly chats: Chat[] = [];
  readonly skips: Skip[] = [];

  constructor(
    private readonly source: Source,
    /** The folders that all of the file's chats were held in, if that is known. */
    private readonly folders: readonly string[],
    private readonly tools: Tools,
  ) {}

  async take({ headers, chats }: Contents): Promise<this> {
    const { index, pace } = this.tools;
    for (const header of headers) index.add(this.placed(header));
    if (this.source.use === 'index') return this;
    for (const [done, chat] of chats.entries()) {
      pace.status = `Reading ${this.source.label}: chat ${done + 1} of ${chats.length}`;
      await pace.pause();
      try {
        await this.takeChat(chat.load());
      } catch (error) {
        pace.signal?.throwIfAborted();
        await this.takeChat({ id: chat.id, fault: reasonFor(error) });
      }
    }
    return this;
  }

  private async takeChat(found: FoundChat): Promise<void> {
    const { repository, takesAnyFolder, index, condenser } = this.tools;
    const { id, title, time, folders, isSubagent } = index.complete(this.placed(found));
    const isSupplied = this.source.use === 'supplied';
    const folder = folders.find((candidate) => isRepository(candidate, repository, isSupplied));
    const skip = (reason: string, chat = id ?? title): void => {
      this.skips.push({ source: this.source.label, chat: chat && condenser.line(chat, 80), reason });
    };
    if (folder === undefined && !isSupplied) return;
    if (folder === undefined && folders.length > 0 && !takesAnyFolder)
      skip('it was held in another folder. Use --any-folder to import it');
    else if ('fault' in found) skip(found.fault);
    else if (isSubagent) skip("it is a subagent's, so its prompts are not a person's");
    else {
      const held = [folder ?? [], folders].flat().find(isPath);
      const roots = repository.roots.map((root) => root.replaceAll('\\', '/'));
      const { turns, unreadable } = await condenser.turnsOf(found.messages, [...roots, held ?? []].flat());
      if (turns.length === 0) skip(unreadable > 0 ? 'none of its prompts can be read' : 'it has no messages');
      else {
        if (unreadable > 0) skip(`${unreadable} of its messages cannot be read. The others were imported`);
        this.chats.push({
          id,
          title: title && condenser.line(title, 100),
          time: time ?? turns[0]?.time,
          folder: held && condenser.line(held),
          type: found.type,
          cursorVersion: found.cursorVersion,
          source: this.source.label,
          turns,
        });
      }
    }
  }

  private placed(header: ChatHeader): ChatHeader {
    return { ...header, folders: [...(header.folders ?? []), ...this.folders] };
  }
}
