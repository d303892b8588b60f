import type { Field } from '../../text/field';
import { parseJsonLines } from '../../text/json';
import type { WorkKind, WorkStatus } from '../plan/work-entry';
import type { Reader } from '../reader';
import type { Reference } from '../references';
import { declare, hasKeys, type NeighbourClass, statusOf } from './neighbour';

const STATUSES: Readonly<Record<string, WorkStatus>> = {
  open: 'planned',
  hooked: 'in-progress',
  pinned: 'backlog',
};
const KINDS = new Map<unknown, WorkKind>([
  ['epic', 'ingot'],
  ['bug', 'defect'],
]);
const PARENT_TYPES = ['parent-child', 'parent'];
const BLOCKING_TYPES = ['blocks', 'conditional-blocks', 'waits-for'];

export const beads: NeighbourClass = {
  name: 'beads-issues',
  keeper: {
    tool: 'beads',
    hasOwnNames: true,
    recognises: (file) => hasKeys(file, 'id', 'title', 'status|issue_type|priority'),
  },
  homes: () => [{ path: '.beads/issues.jsonl' }],
  holdsPlan: true,
  read,
};

function read(reader: Reader): void {
  // Of two lines for one id, as a merge leaves them, the later holds.
  const issues = new Map<string, Field>();
  for (const { root } of parseJsonLines(reader.file, reader.report)) {
    const id = root.get('id').text;
    if (id !== undefined && (root.get('_type').text ?? 'issue') === 'issue') issues.set(id, root);
  }
  const prefixes = new Set([...issues.keys()].map(prefixOf));
  const isDeleted = (id: string): boolean => issues.get(id)?.get('status').value === 'tombstone';
  const linked = (issue: Field, types: readonly string[]): Reference[] =>
    issue.get('dependencies').items.flatMap((link) => {
      const at = link.get('depends_on_id');
      const target = at.text;
      if (!target || isDeleted(target) || !types.includes(link.get('type').text ?? 'blocks')) return [];
      // Another prefix is another repository's.
      return { target, at, isLoose: !prefixes.has(prefixOf(target)) };
    });

  for (const [id, issue] of issues) {
    if (isDeleted(id)) continue;
    const at = issue.get('id');
    const type = issue.get('issue_type').text;
    const [parent] = linked(issue, PARENT_TYPES);
    const above = id.replace(/\.\d+$/, '');
    const isChild = !parent && above !== id && issues.has(above) && !isDeleted(above);
    const criteria = issue.get('acceptance_criteria').text?.split('\n') ?? [];
    const item = {
      id,
      at,
      type,
      parent,
      title: issue.get('title').text,
      kind: KINDS.get(type) ?? 'spark',
      status: statusOf(issue.get('status').text, STATUSES),
      dependsOn: linked(issue, BLOCKING_TYPES),
      acceptance: criteria.map((line) => line.replace(/^\s*[-*] +(?:\[.\] +)?/, '').trim()).filter(Boolean),
    };
    declare(reader, 'beads', item, isChild ? { parent: { target: above, at } } : {});
  }
}

function prefixOf(id: string): string {
  return id.slice(0, id.lastIndexOf('-') + 1);
}
