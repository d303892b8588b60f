import { refusal } from '../../host/errors';
import { childOf, nameOf, parentOf } from '../../host/repo-path';
import { excerpt } from '../../text/wording';
import type { Session } from '../../workspace/sessions';
import { occurrencesOf } from '../../workspace/symbols';
import type { Workspace } from '../../workspace/workspace';
import { assertFolderName, folderSafe, folderUsingId } from '../session/names';
import type { Renaming } from './renaming';
import type { Rewrite } from './rewrite';

/** The id and the folder both take the new name. */
export function renameSession(
  workspace: Workspace,
  { id, folder }: Session,
  to: string,
  rewrite: Rewrite,
): Renaming {
  assertFolderName('session id', to);
  // It is written into YAML, JSON, tables and links as it stands.
  if (!/^[\p{L}\d][\p{L}\d_.-]*$/u.test(to) || /^(?:null|true|false)$/i.test(to))
    throw refusal(
      'unfit-id',
      `"${excerpt(to)}" cannot be a session id. Use one such as ${folderSafe(`${to} session`)}.`,
    );
  const user = folderUsingId(workspace, to);
  if (user !== undefined) throw refusal('already-exists', `${to} is in use, by ${user}. Choose another id.`);

  const names = [id, nameOf(folder)];
  for (const { at, written } of occurrencesOf(workspace, { kind: 'session', key: folder }))
    if (names.includes(written)) rewrite.replace(at, to);
  return {
    ids: [{ from: id, to }],
    moves: [{ from: folder, to: childOf(parentOf(folder), to) }],
    inRequests: { session_ids: (other) => (names.includes(other) ? to : other) },
  };
}
