import * as z from 'zod';
import { CANONICAL_ACTIONS, IMPORT_PATHS } from '../../artifacts/imports/terms';
import { workId } from '../../artifacts/schema/roles';
import { nameOf } from '../../host/repo-path';
import { refusal, usageError } from '../../host/errors';
import { lineOf } from '../../text/text-file';
import { excerpt } from '../../text/wording';
import { importedRecord, importedRecords, type ImportRecord } from '../../workspace/imports';
import { type SimilarWork, similarWork } from '../../workspace/similar-work';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { inColumns } from '../overview/columns';
import { applyAction, titlesNeeded } from './actions';
import { diffOf } from './preview';
import { ACTION_NAMES, actionsFor, propose } from './proposal';
import { recordDecision } from './record-decision';

const OPENING_LENGTH = 200;

export const canonicalize = defineCommand({
  input: z.object({
    record: filledText.describe("The record's source_record_id, or its file."),
    action: z
      .enum(CANONICAL_ACTIONS)
      .optional()
      .describe('The action to apply. Without it, one is proposed and nothing is written.'),
    target: workId.optional().describe('The existing item. The most similar one, if left out.'),
    title: z.array(filledText).optional().describe("A new item's title. Repeat it for a split."),
    parent: workId.optional().describe('The item that new work belongs under.'),
    note: filledText.optional().describe('Why, for the ledger.'),
  }),
  positional: ['record'],
  placeholders: { title: 'TEXT', note: 'TEXT' },
  writes: ({ action }) => action !== undefined,

  plan(input, { workspace }, draft) {
    const record = findRecord(workspace, input.record);
    const { row, status } = record;
    const { wording, similar } = compare(workspace, record);
    const proposal = propose({ ...record, title: wording }, similar[0]);
    const isDecided = status !== 'pending' && status !== 'normalized_only';
    const standing = {
      record: record.id,
      title: record.title,
      path: record.path,
      similar: similar.map(({ item, score }) => ({
        id: item.id,
        title: item.title,
        status: item.status,
        score,
        path: item.at.file.path,
        line: lineOf(item.at),
      })),
      proposal,
      actions: actionsFor(proposal, similar[0]).map((each) => ({
        ...each,
        titles_needed: titlesNeeded(record, each.action),
      })),
      status,
      action: isDecided ? (row?.action ?? null) : null,
      canonical_ids: row?.canonicalIds ?? [],
      created: [] as string[],
      deprecated: [] as readonly string[],
      diff: '',
    };
    const { action } = input;
    if (action === undefined) return standing;

    const target = input.target === undefined ? similar[0]?.item : workItem(workspace, input.target);
    if (input.target !== undefined && !target)
      throw usageError(
        'unknown-work-item',
        `${excerpt(input.target)} is not in the plan. See "versona list work".`,
      );
    if (isDecided) {
      const isSameTarget =
        input.target === undefined || action === 'A' || standing.canonical_ids.includes(target?.id ?? '');
      if (action === standing.action && isSameTarget) return standing;
      const how = [standing.action && `by action ${standing.action}`, standing.canonical_ids.join(', ')]
        .filter(Boolean)
        .join(': ');
      throw refusal(
        'already-decided',
        `${excerpt(record.id)} is ${status} already${how && ` (${how})`}, and a record takes one action. To decide again, undo its changes and set it to pending in ${IMPORT_PATHS.ledger}.`,
      );
    }

    const decision = { record, action, target, titles: input.title ?? [], parent: input.parent };
    const applied = applyAction(workspace, draft, decision);
    const isAsProposed = action === proposal.action && target?.id === similar[0]?.item.id;
    const why = isAsProposed
      ? `${proposal.state}. ${proposal.reason}`
      : `${ACTION_NAMES[action]}${target ? ` (compared with ${target.id})` : ''}.`;
    recordDecision(draft, decision, applied, input.note ?? why);
    return {
      ...standing,
      action,
      status: applied.status,
      canonical_ids: applied.canonicalIds,
      created: applied.created.map(({ id }) => id),
      deprecated: applied.deprecated,
      diff: diffOf(draft),
    };
  },

  describe(result, { input, style, isDryRun }) {
    const { title, similar, proposal, action, status, diff } = result;
    const name = style.bold(excerpt(title));
    const listed = (label: string, ids: readonly string[]): string =>
      ids.length > 0 ? ` ${label}: ${ids.join(', ')}.` : '';
    if (diff) {
      const summary = `${isDryRun ? 'Would apply' : 'Applied'} action ${action ?? ''} to ${name}, leaving it ${status}.${listed('New', result.created)}${listed('Deprecated', result.deprecated)}`;
      return isDryRun ? `${summary}\n\n${diff}` : summary;
    }
    if (action)
      return `${name} is ${status} already, by action ${action}.${listed('Items', result.canonical_ids)}${input.action ? ' Nothing changed.' : ''}`;
    const rows = similar.map((item) => [
      `  ${item.score.toFixed(2)}`,
      excerpt(item.id),
      item.status,
      excerpt(item.title),
    ]);
    return [
      name,
      ...(rows.length > 0 ? ['Similar work:', ...inColumns(rows)] : ['No similar work.']),
      `State: ${proposal.state}. ${proposal.reason}`,
      `Proposed: ${proposal.action}. ${ACTION_NAMES[proposal.action]}.`,
      style.dim(`Preview it with --action ${proposal.action} --dry-run.`),
    ].join('\n');
  },
});

/** Cursor makes up a chat's title, so the first line that the user typed may say better what was asked. */
function compare(
  workspace: Workspace,
  { title, prompts }: ImportRecord,
): { wording: string; similar: SimilarWork[] } {
  const opening = (prompts[0] ?? '').trim().split('\n', 1).join('').slice(0, OPENING_LENGTH);
  const [byTitle, byOpening] = [similarWork(workspace, title), similarWork(workspace, opening)];
  return (byOpening[0]?.score ?? 0) > (byTitle[0]?.score ?? 0)
    ? { wording: opening, similar: byOpening }
    : { wording: title, similar: byTitle };
}

function findRecord(workspace: Workspace, typed: string): ImportRecord {
  const name = nameOf(typed.replaceAll('\\', '/'));
  const record =
    importedRecord(workspace, typed) ??
    importedRecords(workspace).find(({ path }) => [name, `${name}.md`].includes(nameOf(path)));
  if (record) return record;
  throw usageError(
    'unknown-record',
    `No imported record is called "${excerpt(typed)}". ${IMPORT_PATHS.ledger} lists them, once "versona import cursor" has run.`,
  );
}
