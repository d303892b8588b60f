import { redactSecrets } from '../../text/secrets';
import { COMMAND_SECRETS } from './command-secrets';

/** Not `git@host`, and not an image such as `icon@2x.png`. */
const EMAIL =
  /(?<![\p{L}\d_.%+-])(?!git@)[\p{L}\d_.%+-]{1,64}(?:@|%40)(?!\dx\.)(?:[\p{L}\d-]{1,63}\.){1,8}\p{L}{2,24}/gu;

const SLASH = String.raw`(?:/|\\{1,4}|%2F|%5C)`;
/** What may stand before a home folder. After anything else, as in `src/home/index.ts`, it is none. */
const MOUNT = [
  String.raw`${SLASH}?\b[a-z](?::|%3A)`,
  String.raw`${SLASH}(?:(?:mnt|cygdrive)${SLASH})?[a-z](?=${SLASH}Users)`,
  String.raw`${SLASH}(?:var|usr|export|System/Volumes/Data)`,
  String.raw`${SLASH}{1,2}wsl(?:\$|\.localhost)${SLASH}[\w.-]{1,40}`,
].join('|');
const START = String.raw`(?<![\p{L}\d_.~\])-])|(?<=\\[nt]|\s-[a-z]|%2F|vscode-remote://[^\s/]{1,200})`;
const WORD = String.raw`(?:[\p{L}\d_@+~'-]|\.(?=[\p{L}\d])|%(?!2F|5C)[\dA-F]{2}){1,64}`;
/** A name has spaces only where more of the path follows. */
const NAME = String.raw`${WORD}(?:(?: ${WORD}){1,2}(?=${SLASH}[\p{L}.]))?`;
const HOME = new RegExp(
  String.raw`(?:${START})(?:(?:${MOUNT})?${SLASH}Users${SLASH}${NAME}|(?:${MOUNT})?${SLASH}home${SLASH}${WORD})`,
  'giu',
);
/** Cursor names a project's folder after its path. */
const HOME_IN_SLUG = /(?<=projects[\\/]{1,2})(?:[a-z]-)?(?:Users|home)-[^\s\\/-]+/gi;
const CONTROL = /(?![\t\n])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

const SECRET_NAME = String.raw`(?:passw(?:or)?d|passphrase|secret|token|(?:api|access|secret|private)[_-]?key)`;
/** Not a variable, a path, a placeholder or code. */
const LITERAL = String.raw`(?![$%/~.])[^\s"'\x60\\,;&<>{}()[\]]{4,4000}(?![^\s"'\x60\\,;&)}\]])`;
/**
 * A finding spares weak passwords and keys that look like hashes, for fear of false alarms. A record is
 * committed, so here a miss costs more, and the place of a value is enough.
 */
const SECRET_PLACES: readonly RegExp[] = [
  new RegExp(String.raw`(${SECRET_NAME.toUpperCase()}=)${LITERAL}`, 'g'),
  new RegExp(
    String.raw`(${SECRET_NAME}\\?["']? {0,8}[:=] {0,8}(?:\\?["']|(?=[^\s.]{0,40}\d)))${LITERAL}`,
    'gi',
  ),
  /(:\/\/[^\s:/@]{0,256}:)(?![$<{[])[^\s/@]{1,256}(?=@)/g,
  /(bearer )(?=[a-z._-]{0,40}\d)[\w.~+/=-]{16,4000}/gi,
  ...COMMAND_SECRETS,
];

/** Takes secrets, email addresses and the names of home folders out of a text. `home` is this machine's. */
export function scrub(text: string, home = ''): string {
  const plain = text.replace(/\r\n?|[\u2028\u2029]/g, '\n').replace(CONTROL, '');
  let clean = SECRET_PLACES.reduce(
    (rest, place) => rest.replace(place, '$1[redacted secret]'),
    redactSecrets(plain),
  );
  if (/users|home/i.test(clean)) clean = clean.replace(HOME, '~').replace(HOME_IN_SLUG, '~');
  if (/[\\/].+[\\/]./.test(home)) clean = clean.replaceAll(`${home}/`, '~/');
  return /@|%40/.test(clean) ? clean.replace(EMAIL, '[redacted email]') : clean;
}

/** A copied or zipped home folder may lie anywhere in the path of a source. */
export function scrubSourceName(name: string): string {
  return scrub(name.replace(/(?<=^|\/)(?:[a-z]-)?(?:Users|home)(?:\/[^/]+(?=\/)|-[^/-]+)/g, '~'));
}
