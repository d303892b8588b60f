import type { ChatHeader } from './chat';

/** Joins what several databases know of a chat: one has its messages, and another its name or its folder. */
export class ChatIndex {
  private readonly headers = new Map<string, ChatHeader>();
  private readonly workspaces = new Map<string, readonly string[]>();

  addWorkspace(id: string, folders: readonly string[]): void {
    this.workspaces.set(id, folders);
  }

  add(header: ChatHeader): void {
    if (header.id !== undefined) this.headers.set(header.id, this.complete(header));
  }

  complete(header: ChatHeader): ChatHeader & { readonly folders: readonly string[] } {
    const known = this.headers.get(header.id ?? '') ?? {};
    const workspaceId = header.workspaceId ?? known.workspaceId;
    const folders = [header.folders, known.folders, this.workspaces.get(workspaceId ?? '')];
    return {
      id: header.id,
      title: header.title ?? known.title,
      time: header.time ?? known.time,
      folders: [...new Set(folders.flatMap((some) => some ?? []))],
      workspaceId,
      isSubagent: header.isSubagent === true || known.isSubagent === true || header.id?.startsWith('task-'),
    };
  }
}
