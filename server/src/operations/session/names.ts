import { refusal } from '../../host/errors';
import { nameOf } from '../../host/repo-path';
import { formatDateTime } from '../../text/time';
import { excerpt } from '../../text/wording';
import { sessions } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';

const MAX_NAME_BYTES = 120;
const MAX_SLUG_LENGTH = 32;
/** Windows keeps the device names, and Versona reads nothing under node_modules. */
const RESERVED = /^(?:(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|git~1) *(?:\.|$)|node_modules$)/i;

/** Refuses a name that is not one folder on every system that the repository may be cloned to. */
export function assertFolderName(what: string, name: string): void {
  const fault = folderNameFault(name);
  if (fault === undefined) return;
  const message = `The ${what} "${excerpt(name)}" cannot name a folder: it ${fault}. Use a name such as ${folderSafe(name)}.`;
  throw refusal('unsafe-name', message);
}

/** `Product Management` becomes `product-management`. */
export function folderSafe(name: string): string {
  const slug = slugOf(name) || 'shared';
  return RESERVED.test(slug) ? `${slug}-1` : slug;
}

/** The UTC minute, the title, and a random end, so that two branches do not mint the same id. */
export function newSessionId(workspace: Workspace, title: string | undefined): string {
  const { host } = workspace;
  const minute = `${formatDateTime(host.now()).slice(0, 16).replace(':', '')}Z`;
  const id = [minute, slugOf(title ?? ''), host.uuid().slice(-6)].filter(Boolean).join('-');
  return folderUsingId(workspace, id) === undefined ? id : newSessionId(workspace, title);
}

/** Letter case is ignored, as it is by the file systems of macOS and Windows. */
export function folderUsingId(workspace: Workspace, id: string): string | undefined {
  const wanted = id.toLowerCase();
  return sessions(workspace).find((session) =>
    [session.id, nameOf(session.folder)].some((name) => name.toLowerCase() === wanted),
  )?.folder;
}

function folderNameFault(name: string): string | undefined {
  if (/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/u.test(name)) return 'holds a control character';
  const character = /[<>:"/\\|?*]/.exec(name)?.[0];
  if (character) return `holds ${character}`;
  if (name.startsWith('.') || name.endsWith('.')) return 'starts or ends with a dot';
  if (RESERVED.test(name)) return 'is a reserved name';
  return Buffer.byteLength(name) > MAX_NAME_BYTES ? 'is too long' : undefined;
}

function slugOf(text: string): string {
  const unaccented = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036F]/g, '')
    .normalize('NFC');
  const slug =
    unaccented
      .toLowerCase()
      .match(/[\p{L}\p{M}\d]+/gu)
      ?.join('-') ?? '';
  const characters = Array.from(slug);
  if (characters.length <= MAX_SLUG_LENGTH) return slug;
  return characters
    .slice(0, MAX_SLUG_LENGTH)
    .join('')
    .replace(/-[^-]*$/, '');
}
