import { posix } from 'node:path';
import { renderQuotation } from '../../artifacts/imports/quotation';
import type { CanonicalAction, ImportStatus } from '../../artifacts/imports/terms';
import { refusal, usageError } from '../../host/errors';
import { renderLink } from '../../text/edit-markdown';
import { escapeMarkdown } from '../../text/markdown-syntax';
import type { Draft } from '../../workspace/draft';
import type { ImportRecord } from '../../workspace/imports';
import type { WorkItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { assertOwnWork } from '../work/own-work';
import { addHistory, deprecate, specOf } from './item-edits';
import { addDefects, addItems, defaultParent, type Promoted } from './new-items';

export interface Decision {
  readonly record: ImportRecord;
  readonly action: CanonicalAction;
  readonly target: WorkItem | undefined;
  readonly titles: readonly string[];
  readonly parent: string | undefined;
}

export interface Applied {
  readonly status: ImportStatus;
  readonly canonicalIds: readonly string[];
  readonly created: readonly Promoted[];
  readonly deprecated: readonly string[];
}

export function linkToRecord(from: string, { id, path }: ImportRecord): string {
  return renderLink(id, posix.relative(posix.dirname(from), path));
}

export function applyAction(workspace: Workspace, draft: Draft, decision: Decision): Applied {
  const { record, action } = decision;
  const nothing = { created: [], deprecated: [] };
  const source = (path: string): string => `the chat ${linkToRecord(path, record)}`;
  const asked = record.prompts.map(renderQuotation);

  if (action === 'A') return { ...nothing, status: 'rejected', canonicalIds: [] };
  if (action === 'B' || action === 'C') {
    const target = changedTarget(decision);
    const spec = specOf(workspace, draft, target);
    const blocks =
      action === 'B' ? [`Evidence: ${source(spec)}.`] : [`Merged from ${source(spec)}:`, ...asked];
    addHistory(draft, spec, blocks.join('\n\n'));
    return { ...nothing, status: action === 'B' ? 'promoted' : 'superseded', canonicalIds: [target.id] };
  }

  const { target } = decision;
  const replaces = action === 'F' || action === 'G';
  const oldSpec = replaces
    ? deprecate(workspace, draft, changedTarget(decision))
    : target?.source === 'forge' && specOf(workspace, draft, target);
  const created = promote(workspace, draft, decision);
  const ids = created.map(({ id }) => id);
  const relation = target ? ` ${replaces ? 'Replaces' : 'Related to'} ${escapeMarkdown(target.id)}.` : '';
  for (const { id, title, parent, spec } of created) {
    const path = spec ?? specOf(workspace, draft, { id, title, parent: parent ?? undefined, entries: [] });
    const kept =
      action === 'G' ? (target?.acceptance ?? []).map((criterion) => `- ${escapeMarkdown(criterion)}`) : [];
    const criteria = kept.length > 0 ? ['Its criteria were:', kept.join('\n')] : [];
    addHistory(
      draft,
      path,
      [`From ${source(path)}.${relation}`, ...criteria, ...asked.slice(0, 1)].join('\n\n'),
    );
  }
  if (oldSpec)
    addHistory(
      draft,
      oldSpec,
      `${replaces ? 'Superseded by' : 'Related to'} ${ids.join(', ')}, from ${source(oldSpec)}.`,
    );
  return {
    status: action === 'G' ? 'superseded' : 'promoted',
    canonicalIds: target ? [...ids, target.id] : ids,
    created,
    deprecated: replaces && target ? [target.id] : [],
  };
}

/** How many titles a person must give, as the record does not hold them. */
export function titlesNeeded(record: ImportRecord, action: CanonicalAction): number {
  const isSpike = record.draftClass === 'spike';
  if (action === 'E') return isSpike || partsOf(record).length < 2 ? 2 : 0;
  return isSpike && ['D', 'F', 'G'].includes(action) ? 1 : 0;
}

function changedTarget({ action, target }: Decision): WorkItem {
  if (!target)
    throw usageError(
      'invalid-input',
      `Action ${action} changes an existing item, and none is like this record. Name one with --target ID, or add the record with action D.`,
    );
  assertOwnWork(target);
  return target;
}

function promote(workspace: Workspace, draft: Draft, decision: Decision): Promoted[] {
  const { record, action, target, parent } = decision;
  if (record.draftClass === 'spike' && decision.titles.length === 0)
    throw refusal(
      'spike-not-promoted',
      'A spike becomes work only with something to deliver. Name that with --title, or keep the record as evidence with action B.',
    );
  if (action !== 'E' && decision.titles.length > 1)
    throw usageError(
      'invalid-input',
      `Action ${action} makes one item. Give one title, or split the record with action E.`,
    );
  const titles =
    decision.titles.length > 0
      ? [...new Set(decision.titles)]
      : action === 'E'
        ? partsOf(record)
        : [record.title];
  if (action === 'E' && titles.length < 2)
    throw usageError('invalid-input', 'A split needs two parts or more. Give --title for each.');
  return record.draftClass === 'defect'
    ? addDefects(workspace, draft, titles)
    : addItems(workspace, draft, titles, parent ?? defaultParent(workspace, record, target));
}

/** The items of a list in the prompts, else the prompts, else the halves of a title with "and". */
function partsOf({ prompts, title }: ImportRecord): string[] {
  const listed = prompts.flatMap((prompt) => prompt.match(/(?<=^(?:[-*]|\d{1,2}[.)]) ).+/gm) ?? []);
  const openings = prompts.map((prompt) => prompt.trim().split('\n', 1).join(''));
  const distinct = (parts: string[]): string[] => [
    ...new Set(parts.map((part) => part.slice(0, 100).trim()).filter(Boolean)),
  ];
  return [listed, openings, title.split(' and ')].map(distinct).find((parts) => parts.length > 1) ?? [title];
}
