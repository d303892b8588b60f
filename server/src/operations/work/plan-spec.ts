/** A new item as a spec file, named and placed as its peers are. */
import { REQUIREMENTS_ROOT } from '../../artifacts/plan/wbs';
import type { WorkEntry } from '../../artifacts/plan/work-entry';
import { familyOf } from '../../artifacts/plan/work-id';
import { workKey } from '../../artifacts/references';
import { childOf, isWithin, nameOf, parentOf } from '../../host/repo-path';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { renderFrontMatter } from '../../text/render-data';
import type { Draft } from '../../workspace/draft';
import type { Workspace } from '../../workspace/workspace';
import { folderSafe } from '../session/names';
import { declarationsOf, type NewItem, parentOfId } from './new-item';
import { levelOf } from './next-id';

const LEVEL_WORD = /^[-_.](?:milestone|epic|story|task)$/i;

/** Gives the file's path. `peer` is the spec of an item of the same level. */
export function addSpec(workspace: Workspace, draft: Draft, item: NewItem, peer?: WorkEntry): string {
  const { id, title, parent, phase, estimate, dependsOn, acceptance } = item;
  const type = familyOf(id) === 'wbs' ? levelOf(id).toLowerCase() : undefined;
  const fields = { id, title, type, status: 'backlog', parent, dependencies: dependsOn, phase, estimate };
  const blocks = [`# ${id} — ${escapeMarkdown(title)}`, '## Acceptance criteria'];
  if (acceptance) blocks.push(acceptance.map((criterion) => `- ${escapeMarkdown(criterion)}`).join('\n'));
  const path = (peer && pathLike(workspace, peer, item)) ?? standardPath(workspace, item);
  draft.create(path, `${renderFrontMatter(fields)}\n${blocks.join('\n\n')}\n`);
  return path;
}

/** The peer's path, with its own name replaced, and moved from its parent's folder to this one's. */
function pathLike(workspace: Workspace, peer: WorkEntry, item: NewItem): string | undefined {
  const segments = peer.at.file.path.split('/');
  const own = segments.findIndex((segment) => isNamedBy(segment, peer.id));
  if (own < 0) return undefined;
  const tail = segments.slice(own).map((segment) => {
    if (!isNamedBy(segment, peer.id)) return segment;
    const [, rest = '', extension = ''] = /^(.*?)(\.md)?$/i.exec(segment.slice(peer.id.length)) ?? [];
    return item.id + (rest === '' || LEVEL_WORD.test(rest) ? rest : `-${folderSafe(item.title)}`) + extension;
  });
  const folder = segments.slice(0, own).join('/');
  const theirParent = parentOfId(workspace, peer.id);
  const depth = segments
    .slice(0, own)
    .findLastIndex((segment) => theirParent && isNamedBy(segment, theirParent));
  if (depth < 0 || workKey(theirParent ?? '') === workKey(item.parent ?? ''))
    return [folder, ...tail].join('/');
  return [folderOf(workspace, item.parent), ...segments.slice(depth + 1, own), ...tail].join('/');
}

function standardPath(workspace: Workspace, { id, parent }: NewItem): string {
  const level = levelOf(id).toLowerCase();
  return childOf(folderOf(workspace, parent), level === 'task' ? `${id}-task.md` : `${id}/${level}.md`);
}

/** The folder that is named by an id, where its spec lies in one. */
function folderOf(workspace: Workspace, id: string | undefined): string {
  const spec = declarationsOf(workspace, id ?? '').find(({ origin }) => origin === 'spec');
  const folder = parentOf(spec?.at.file.path ?? '');
  return isWithin(folder, REQUIREMENTS_ROOT) && isNamedBy(nameOf(folder), id ?? '')
    ? folder
    : REQUIREMENTS_ROOT;
}

function isNamedBy(segment: string, id: string): boolean {
  return workKey(segment).startsWith(workKey(id)) && /^(?:$|[-_ ]|\.\D)/.test(segment.slice(id.length));
}
