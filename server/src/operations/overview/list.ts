import * as z from 'zod';
import { workKey } from '../../artifacts/references';
import { workId } from '../../artifacts/schema/roles';
import { usageError } from '../../host/errors';
import { excerpt, listOf } from '../../text/wording';
import { knownWorkIds } from '../known-ids';
import { defineQuery } from '../operation';
import { decisionList } from './list-decisions';
import { evidenceList } from './list-evidence';
import type { ListKind } from './list-kind';
import { requestList } from './list-requests';
import { sessionList } from './list-sessions';
import { workList } from './list-work';

const KINDS = {
  work: workList,
  sessions: sessionList,
  evidence: evidenceList,
  requests: requestList,
  decisions: decisionList,
};

export const list = defineQuery({
  input: z.object({
    kind: z.enum(Object.keys(KINDS) as (keyof typeof KINDS)[]).describe('What to list.'),
    status: z.array(z.string()).optional().describe('Only those with this status, such as blocked or open.'),
    ref: z
      .array(workId)
      .optional()
      .describe('Only those about this work item. For work: it and all below it.'),
  }),
  positional: ['kind'],
  placeholders: { ref: 'ID' },
  run({ kind: name, status = [], ref = [] }, { workspace }) {
    const kind: ListKind = KINDS[name];
    const unknown = status.find((word) => !kind.statuses.includes(word));
    if (unknown !== undefined) {
      const advice = kind.statuses.length > 0 ? `Use ${listOf(kind.statuses, 'or')}.` : 'Leave it out.';
      throw usageError('invalid-input', `"${excerpt(unknown)}" is not a status of ${name}. ${advice}`);
    }
    const refs = new Set(knownWorkIds(workspace, ref).map(workKey));
    const items = kind
      .items(workspace)
      .filter((item) => status.length === 0 || status.includes(item.status ?? ''))
      .filter((item) => refs.size === 0 || kind.refsOf(item, workspace).some((id) => refs.has(workKey(id))));
    return { items };
  },
  describe({ items }, { input, style }) {
    const kind: ListKind = KINDS[input.kind];
    if (items.length > 0) return kind.lines(items, style).join('\n');
    return input.status?.length || input.ref?.length ? 'Nothing matches these filters.' : kind.whenEmpty;
  },
});
