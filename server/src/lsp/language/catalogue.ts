/** All that has an id, in the order in which it is offered. */
import type { Role } from '../../artifacts/schema/roles';
import { workChoices } from '../../operations/choices';
import type { Located } from '../../text/text-file';
import { requests } from '../../workspace/requests';
import { sessions } from '../../workspace/sessions';
import { controls } from '../../workspace/standards';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { joined } from '../views/item';

export type IdRole = Exclude<Role, 'path' | 'time' | 'day'>;

export interface Entry {
  readonly name: string;
  /** What else it is found by. A session's takes a parse, so it is read on demand. */
  title(): string;
  summary(): string;
  readonly at: Located;
  /** Whether one place in one file is all that speaks of it, as of an id that is being typed. */
  readonly standsAlone?: boolean;
}

/** Use through `workspace.derive`. */
const ENTRIES: Readonly<Record<IdRole, (workspace: Workspace) => Entry[]>> = {
  work: (workspace) =>
    workChoices(workspace).flatMap(({ value, description = '' }) => {
      const item = workItem(workspace, value);
      if (!item) return [];
      const { title, at, entries } = item;
      return {
        name: value,
        title: () => title,
        summary: () => description,
        at,
        standsAlone: entries.length === 1,
      };
    }),
  session: (workspace) => sessionEntries(workspace, 'id'),
  'session-folder': (workspace) => sessionEntries(workspace, 'folder'),
  request: (workspace) =>
    requests(workspace).map(({ id, title, status, at }) => ({
      name: id,
      title: () => title,
      summary: () => joined(title !== id && title, status),
      at,
    })),
  control: (workspace) =>
    controls(workspace).map(({ id, title, at }) => ({
      name: id,
      title: () => title,
      summary: () => title,
      at,
    })),
};

export function namesId(role: Role | undefined): role is IdRole {
  return role !== undefined && role in ENTRIES;
}

/** At most `limit`: those whose id starts with the query, then those that hold each of its words in id or title. */
export function search(
  workspace: Workspace,
  role: IdRole,
  query: string,
  { limit, byTitle = true }: { readonly limit: number; readonly byTitle?: boolean },
): Entry[] {
  const entries = workspace.derive(ENTRIES[role]);
  const start = query.trim().toLowerCase();
  const words = start.split(/\s+/);
  const found = new Set(entries.filter(({ name }) => name.toLowerCase().startsWith(start)).slice(0, limit));
  for (const entry of byTitle ? entries : []) {
    if (found.size >= limit) break;
    const text = `${entry.name} ${entry.title()}`.toLowerCase();
    if (words.every((word) => text.includes(word))) found.add(entry);
  }
  return [...found];
}

function sessionEntries(workspace: Workspace, name: 'id' | 'folder'): Entry[] {
  return sessions(workspace).map((session) => ({
    name: session[name],
    title: () => session.title,
    summary: () => joined(session.title !== session.id && session.title, session.actor, session.state),
    at: session.at,
  }));
}
