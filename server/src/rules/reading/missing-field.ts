import type { Outline } from '../../artifacts/schema/outline';
import { sessionFolderOf } from '../../artifacts/session/session-folder';
import { sessionRecords } from '../../artifacts/session/session-record';
import { setValue } from '../../text/edit-data';
import type { Field } from '../../text/field';
import { formatDateTime } from '../../text/time';
import { excerpt } from '../../text/wording';
import { sessionAt } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import type { Fix, Rule } from '../rule';
import { expectedAt } from './expected';

export const missingField: Rule = {
  code: 'missing-field',
  severity: 'error',
  explanation: `
A field that the artifact's contract requires is not there. Add it.`,
  fixesFor: ({ field }, workspace) => (field ? addField(field, workspace) : []),
};

function addField(field: Field, workspace: Workspace): Fix[] {
  const add = (value: unknown, isCertain: boolean): Fix => ({
    title: `Add ${String(field.key)}: ${excerpt(typeof value === 'string' && value ? value : JSON.stringify(value))}`,
    isCertain,
    plan: (draft) => draft.edit(field.file, setValue(field, value)),
  });
  const known = knownValue(field, workspace);
  if (known !== undefined) return [add(known, true)];
  return startingValues(expectedAt(field, workspace), workspace).map((value) => add(value, false));
}

/** A session's id is that of its folder, and its other record may have the time. */
function knownValue({ file, path }: Field, workspace: Workspace): string | undefined {
  const session = sessionAt(workspace, sessionFolderOf(file.path) ?? '');
  if (path.join() === 'session_id') return session?.id;
  const isRecord = workspace.facts.ofFile(file.path)?.of(sessionRecords).length === 1;
  return isRecord && path.join() === 'started_at' ? session?.startedAt : undefined;
}

function startingValues(outline: Outline | undefined, workspace: Workspace): readonly unknown[] {
  if (!outline) return [];
  if (outline.values) return outline.values;
  if (outline.role === 'time') return [formatDateTime(workspace.host.now())];
  if (outline.role === 'day') return [workspace.today];
  return { string: [''], number: [0], boolean: [true, false], array: [[]], object: [{}], any: [] }[
    outline.type
  ];
}
