import { workKey } from '../../artifacts/references';
import { type Outline, outlineOf } from '../../artifacts/schema/outline';
import { type SessionRecord, sessionRecords, sessionSchema } from '../../artifacts/session/session-record';
import { toRepoPath } from '../../host/repo-path';
import { setValue } from '../../text/edit-data';
import type { Field } from '../../text/field';
import { instantOf, readTypedTime } from '../../text/time';
import { excerpt } from '../../text/wording';
import { resolvePath } from '../../workspace/paths';
import { resolveSession } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';
import { isReadWhole } from './soundness';

export const manifestMismatch: Rule = {
  code: 'manifest-mismatch',
  severity: 'warning',
  explanation: `
A session's manifest mirrors the front matter of its SESSION.md, and here the two give a field different values. Tools
that read only one of them will disagree. Times are compared as instants, lists as sets, and paths by where they
lead. A field that is null or left out on either side is not compared. The fix copies the value from SESSION.md.`,
  checks: [on(sessionRecords, check)],
};

function check(manifest: SessionRecord, workspace: Workspace): Fault[] | undefined {
  if (manifest.form !== 'manifest') return undefined;
  const index = workspace.facts.get(sessionRecords, manifest.folder).find(({ form }) => form === 'index');
  if (!index || !isReadWhole(workspace, index) || !isReadWhole(workspace, manifest)) return undefined;
  const faults: Fault[] = [];
  for (const copy of manifest.data.entries) {
    const key = String(copy.key);
    const original = index.data.get(key);
    const outline = outlineOf(sessionSchema()).properties?.get(key);
    if (!outline || copy.isBlank || original.isBlank || isSame(copy.value, original.value)) continue;
    const [a, b] = [copy, original].map((field) =>
      JSON.stringify(
        [...new Set(field.texts.map((text) => meaningOf(text, outline, manifest.folder, workspace)))].sort(),
      ),
    );
    if (a !== b) faults.push(mismatch(key, copy, original, outline));
  }
  return faults;
}

/** Most copies are exact, and need no interpreting. */
function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

function meaningOf(text: string, outline: Outline, folder: string, workspace: Workspace): string {
  switch ((outline.item ?? outline).role) {
    case 'time':
      return String(instantOf(text) ?? text);
    case 'work':
      return workKey(text);
    case 'session-folder':
      return resolveSession(workspace, text, folder)?.folder ?? toRepoPath(text) ?? text;
    case 'path':
      return resolvePath(workspace, { target: text, bases: ['', folder] }).path ?? toRepoPath(text) ?? text;
    default:
      return text.replace(/\s+/g, ' ');
  }
}

function mismatch(key: string, copy: Field, original: Field, outline: Outline): Fault {
  const text = original.text ?? '';
  const scalar = (outline.role === 'time' ? readTypedTime(text)?.dateTime : undefined) ?? text;
  const value = outline.type === 'array' ? original.texts : scalar;
  const shown = excerpt(Array.isArray(value) ? `[${value.join(', ')}]` : text);
  return {
    at: copy,
    message: `${key} differs from SESSION.md, which has ${shown}. Make the two agree.`,
    related: [{ at: original, message: `${key} in SESSION.md` }],
    fixes: () => [
      {
        title: `Copy ${key} from SESSION.md`,
        isCertain: true,
        plan: (draft) => draft.edit(copy.file, setValue(copy, value)),
      },
    ],
  };
}
