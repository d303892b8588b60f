/** The one grammar of work references in commit messages. docs/commit-references.md has it as a table. */
import { familyOf, namesStandard } from '../artifacts/plan/work-id';
import { workKey } from '../artifacts/references';
import type { Span } from '../text/text-file';
import { idsToSpell } from '../workspace/declared-ids';
import { distinctIdsOf } from '../workspace/neighbours';
import type { Workspace } from '../workspace/workspace';
import { type Word, wordReader } from './words';

export interface CommitReference {
  /** In its declared spelling. */
  readonly id: string;
  readonly span: Span;
}

/** Finds a message's references, in order, in time linear in its length. */
export type ReferenceReader = (message: string) => CommitReference[];

const BUILT_IN_PREFIXES = ['REQ', 'DEF'];
const KEYWORD = /^(?:refs?|references|fix(?:e[sd])?|close[sd]?|resolve[sd]?|implements|forge-spark)$/i;
/** What may stand between a keyword and its list, and between the items: no full stop, and no blank line. */
const LIST_GAP = /^[ \t:,;&+/()[\]{}#`'"*]*(?:\r?\n[ \t*-]*[([#`]?)?$/;
const BEFORE_LEADING_KEY = /^\s*(?:(?:fixup|squash|amend)! )*(?:[a-z]+(?:\([^()\n]*\))?!?: *)?\[?/i;
/** Every form of id has one of these before a digit. It runs on to the next space. */
const MAY_BE_ID = /[-#.m]\d\S*/gi;
const TRACKER_KEY = /^[A-Z][A-Z\d]*-\d+$/;

/** The reader for a workspace's plan and configured prefixes. */
export function referenceReaderOf(workspace: Workspace): ReferenceReader {
  return workspace.derive(readerForWorkspace);
}

/** Each id once, in order. */
export function distinctIds(references: readonly CommitReference[]): string[] {
  const ids = references.map(({ id }) => id);
  return ids.length < 2 ? ids : [...new Set(ids)];
}

/** `exact` ids follow no scheme, as another tool's may not, and count only where they are written whole. */
export function referenceReader(
  prefixes: readonly string[],
  declared: readonly string[],
  exact: readonly string[] = [],
): ReferenceReader {
  const spelled = (names: readonly string[]): Map<string, string> =>
    new Map(names.map((name) => [workKey(name), name]));
  const knownIds = spelled(declared);
  const exactIds = spelled(exact);
  const ownPrefixes = spelled(prefixes);
  const knownPrefixes = spelled([...BUILT_IN_PREFIXES, ...prefixes, ...declared.flatMap(prefixOf)]);
  const wordsOf = wordReader(prefixes);

  const workIdOf = (text: string, isListed: boolean, isLeading: boolean): string | undefined => {
    const exactId = exactIds.size > 0 ? exactIds.get(workKey(text)) : undefined;
    if (exactId !== undefined) return exactId;
    if (!/\d$/.test(text)) return undefined;
    const family = familyOf(text);
    // Alone, M1 may be a processor and 1.2.3 a version.
    if (family === 'dotted' || /^M\d+$/.test(text)) return isListed ? text : undefined;
    if (family === 'wbs') return /e/i.test(text) ? (knownIds.get(workKey(text)) ?? workKey(text)) : undefined;
    const [typed] = prefixOf(text);
    const prefix = typed && knownPrefixes.get(workKey(typed));
    // That a plan has its own RFC-001 does not make RFC-7231 a work item.
    if (typed && namesStandard(text) && !ownPrefixes.has(workKey(typed))) return knownIds.get(workKey(text));
    if (typed && prefix) return knownIds.get(workKey(text)) ?? prefix + text.slice(typed.length);
    return (isListed || isLeading) && TRACKER_KEY.test(text) && !namesStandard(text) ? text : undefined;
  };

  return (message) => {
    const words =
      exactIds.size > 0
        ? withQualifiedIds(message, wordsOf(message), exactIds)
        : wordsOf(message, spanOfIds(message));
    if (words.length === 0) return [];
    const hasIssues = message.includes('#');
    const leadingAt = BEFORE_LEADING_KEY.exec(message)?.[0].length;
    const references: CommitReference[] = [];
    /** Where the open list's keyword or last item ends. */
    let listEnd: number | undefined;
    words.forEach((word, index) => {
      if (hasIssues && namesRepository(message, words, index)) return;
      const issue = issueEndingAt(message, words, index);
      const { start, end } = issue?.span ?? word;
      const isListed = listEnd !== undefined && LIST_GAP.test(message.slice(listEnd, start));
      const id = issue?.id ?? workIdOf(word.text, isListed, start === leadingAt);
      if (id !== undefined) references.push({ id, span: { start, end } });
      const continuesList = isListed && (id !== undefined || /^and$/i.test(word.text));
      listEnd = continuesList || isKeyword(word, words[index - 1]) ? end : undefined;
    });
    return references;
  };
}

/** From the first id's paragraph to the last id. Most of a message is prose, which cannot change what an id means. */
function spanOfIds(message: string): Span {
  const first = message.search(MAY_BE_ID);
  if (first < 0) return { start: 0, end: 0 };
  let end = first;
  // `matchAll` would copy the expression for each message.
  MAY_BE_ID.lastIndex = first;
  while (MAY_BE_ID.test(message)) end = MAY_BE_ID.lastIndex;
  return { start: Math.max(0, message.lastIndexOf('\n\n', first)), end };
}

/** A slash parts words, so `auth/setup` is put together again where all of it is an id. */
function withQualifiedIds(message: string, words: readonly Word[], ids: ReadonlyMap<string, string>): Word[] {
  const runs: Word[][] = [];
  for (const word of words) {
    const run = runs.at(-1);
    if (run?.at(-1)?.end === word.start - 1 && message[word.start - 1] === '/') run.push(word);
    else runs.push([word]);
  }
  return runs.flatMap((run) => {
    const [start, end] = [run[0]?.start ?? 0, run.at(-1)?.end ?? 0];
    const text = message.slice(start, end);
    return ids.has(workKey(text)) ? { text, start, end } : run;
  });
}

function readerForWorkspace(workspace: Workspace): ReferenceReader {
  return referenceReader(
    workspace.settings.versona.work_units?.prefixes ?? [],
    idsToSpell(workspace),
    distinctIdsOf(workspace),
  );
}

/** PAY for PAY-12, and nothing for an id of another form. */
function prefixOf(id: string): string[] {
  const hyphen = id.lastIndexOf('-');
  return hyphen > 0 && /^\d+$/.test(id.slice(hyphen + 1)) ? [id.slice(0, hyphen)] : [];
}

function isKeyword(word: Word, previous: Word | undefined): boolean {
  return KEYWORD.test(word.text) || (/^of$/i.test(word.text) && /^part$/i.test(previous?.text ?? ''));
}

/** `#12` or `owner/repo#12`, where the word at `index` is its number. */
function issueEndingAt(message: string, words: readonly Word[], index: number): CommitReference | undefined {
  const number = words[index];
  if (!number || message[number.start - 1] !== '#' || !/^[1-9]\d*$/.test(number.text)) return undefined;
  const [owner, repository] = [words[index - 2], words[index - 1]];
  let start = number.start - 1;
  if (repository?.end === start) {
    const hasOwner = owner?.end === repository.start - 1 && message[owner.end] === '/';
    if (!hasOwner || /^\d+$/.test(repository.text) || message[owner.start - 1] === '/') return undefined;
    start = owner.start;
  } else if (message[start - 1] === '&') return undefined;
  return { id: message.slice(start, number.end), span: { start, end: number.end } };
}

/** Whether the word at `index` is the owner or the repository in `owner/repo#12`. */
function namesRepository(message: string, words: readonly Word[], index: number): boolean {
  const start = words[index]?.start ?? 0;
  return [1, 2].some(
    (ahead) => (issueEndingAt(message, words, index + ahead)?.span.start ?? Infinity) <= start,
  );
}
