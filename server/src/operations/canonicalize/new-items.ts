import { workEntries } from '../../artifacts/plan/work-entry';
import { familyOf } from '../../artifacts/plan/work-id';
import { escapeMarkdown } from '../../text/markdown-syntax';
import { renderFrontMatter } from '../../text/render-data';
import type { Draft } from '../../workspace/draft';
import type { ImportRecord } from '../../workspace/imports';
import { type WorkItem, workItems } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { createWork } from '../work/create-work';
import { parentOfId } from '../work/new-item';

export interface Promoted {
  readonly id: string;
  readonly title: string;
  readonly parent: string | null;
  readonly spec: string | null;
}

/** Beside the related item, else under the last open item of the level above the record's class. */
export function defaultParent(
  workspace: Workspace,
  { draftClass }: ImportRecord,
  related?: WorkItem,
): string | undefined {
  if (related?.source === 'forge' && related.kind !== 'defect') return parentOfId(workspace, related.id);
  if (draftClass === 'Product Spark') return undefined;
  const open = workItems(workspace).filter(
    ({ id, source, status }) =>
      source === 'forge' &&
      !['done', 'released', 'rejected'].includes(status) &&
      ['wbs', 'dotted'].includes(familyOf(id) ?? ''),
  );
  const levels =
    draftClass === 'Ore'
      ? [/^M\d+$/]
      : draftClass === 'Ingot'
        ? [/E\d+$/, /^M\d+$/]
        : [/S\d+$/, /E\d+$/, /^M\d+$/];
  const holder = levels.map((level) => open.findLast(({ id }) => level.test(id))).find(Boolean);
  return holder?.id ?? parentOfId(workspace, open.at(-1)?.id ?? '');
}

export function addItems(
  workspace: Workspace,
  draft: Draft,
  titles: readonly string[],
  parent?: string,
): Promoted[] {
  const added: Promoted[] = [];
  for (const title of titles) {
    const created = createWork(
      workspace,
      draft,
      { title, parent },
      added.map(({ id }) => id),
    );
    added.push({ id: created.id, title, parent: created.parent, spec: created.spec });
  }
  return added;
}

export function addDefects(workspace: Workspace, draft: Draft, titles: readonly string[]): Promoted[] {
  const numbers = workspace.facts.keys(workEntries).flatMap((key) => /^DEF-(\d+)$/i.exec(key)?.[1] ?? []);
  const last = numbers.reduce((most, digits) => Math.max(most, Number(digits)), 0);
  return titles.map((title, index) => {
    const id = `DEF-${String(last + index + 1).padStart(numbers[0]?.length ?? 4, '0')}`;
    const spec = `docs/defects/${id}/defect.md`;
    draft.create(
      spec,
      `${renderFrontMatter({ id, title, type: 'defect', status: 'open' })}\n# ${id} — ${escapeMarkdown(title)}\n`,
    );
    return { id, title, parent: null, spec };
  });
}
