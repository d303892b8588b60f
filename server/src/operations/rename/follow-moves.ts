/** Keeps paths and Markdown links leading where they led, when files move. */
import { posix } from 'node:path';
import { packFolderOf } from '../../artifacts/evidence/pack-record';
import { parentReferences, pathReferences } from '../../artifacts/references';
import { sessionFolderOf } from '../../artifacts/session/session-folder';
import { isUrl, isWithin, nameOf, parentOf, toRepoPath } from '../../host/repo-path';
import { setValue } from '../../text/edit-data';
import { Field } from '../../text/field';
import { decodeDestination, encodeDestination, findDestinations } from '../../text/links';
import type { TextFile } from '../../text/text-file';
import { sealOn } from '../../workspace/sealed';
import { kindsNamed, markdownOf, occurrencesIn } from '../../workspace/symbols';
import type { Workspace } from '../../workspace/workspace';
import { afterMoves, type Move, movedFiles } from './moves';
import type { Rewrite } from './rewrite';

export interface Relocation {
  readonly moves: readonly Move[];
  /** Puts new ids in place of old ones in an anchor, as a heading's anchor follows its text. */
  readonly renameAnchor?: (anchor: string) => string;
}

const NEEDS_NO_QUOTES = /^[\p{L}\d_.][\p{L}\d_./#%-]*$/u;

export async function followMoves(
  workspace: Workspace,
  relocation: Relocation,
  rewrite: Rewrite,
): Promise<void> {
  const { moves, renameAnchor } = relocation;
  const names = moves.flatMap(({ from }) => [
    nameOf(from),
    encodeURI(nameOf(from)),
    encodeDestination(nameOf(from)),
  ]);
  for (const path of await filesToSearch(workspace, moves)) {
    const file = workspace.file(path) ?? workspace.documents.read(path)?.file;
    if (!file) continue;
    const mayChange = afterMoves(path, moves) !== path || names.some((name) => file.text.includes(name));
    if (mayChange || (renameAnchor && file.text.includes('#')))
      followLinks(workspace, file, relocation, rewrite);
    if (mayChange && workspace.file(path)) followPaths(workspace, file, moves, rewrite);
  }
}

/** `written` as it must read after the moves, from the first of `bases` from which it leads somewhere. */
export function movedPath(
  workspace: Workspace,
  written: string,
  bases: readonly string[],
  moves: readonly Move[],
): string {
  if (isUrl(written)) return written;
  for (const head of new Set([written, written.split(/#|(?<=\.md)[\s:]/, 1).join()])) {
    for (const base of bases) {
      const target = head === '' ? undefined : toRepoPath(head, base);
      if (!target || !workspace.disk.exists(target)) continue;
      return pathFrom(afterMoves(base, moves), afterMoves(target, moves), head) + written.slice(head.length);
    }
  }
  return written;
}

/** In the manner of `old`, which is kept if it still leads there. */
function pathFrom(base: string, target: string, old: string): string {
  if (toRepoPath(old, base) === target) return old;
  const path = posix.relative(`/${base}`, `/${target}`) || '.';
  return (old.startsWith('./') && !path.startsWith('.') ? './' : '') + path + (old.endsWith('/') ? '/' : '');
}

/** Every artifact, and every other page that git tracks or that moves. */
async function filesToSearch(workspace: Workspace, moves: readonly Move[]): Promise<Set<string>> {
  const git = await workspace.host.git();
  const tracked = (await git?.run(['ls-files', '-z', '--', '*.md']))?.split('\0') ?? [];
  const pages = [...tracked, ...movedFiles(workspace, moves)].filter(
    (path) => /\.md$/i.test(path) && !isWithin(path, 'blueprints'),
  );
  // Logs and inputs have no text in the index, and are not ours to rewrite.
  const artifacts = [...workspace.facts.paths].filter((path) => workspace.file(path));
  return new Set([...artifacts, ...pages]);
}

function followLinks(
  workspace: Workspace,
  file: TextFile,
  { moves, renameAnchor }: Relocation,
  rewrite: Rewrite,
): void {
  const markdown = markdownOf(workspace, file);
  for (const { span } of markdown ? findDestinations(file, markdown.bodyStart) : []) {
    const written = file.slice(span);
    const [head = ''] = written.split(/[#?]/, 1);
    const root = head.startsWith('/') ? '/' : '';
    const old = decodeDestination(head).slice(root.length);
    const target = head === '' ? file.path : toRepoPath(old, root ? '' : parentOf(file.path));
    if (isUrl(written) || target === undefined || !workspace.disk.exists(target)) continue;
    const base = root ? '' : parentOf(afterMoves(file.path, moves));
    const path = head === '' ? old : pathFrom(base, afterMoves(target, moves), old);
    const rest = written.slice(head.length);
    const isRewritten = workspace.file(target) && !sealOn(workspace, target);
    const text =
      (path === old ? head : root + encodeDestination(path)) +
      (isRewritten && renameAnchor ? renameAnchor(rest) : rest);
    if (text !== written) rewrite.replace({ file, span }, text);
  }
}

function followPaths(workspace: Workspace, file: TextFile, moves: readonly Move[], rewrite: Rewrite): void {
  const facts = workspace.facts.ofFile(file.path);
  const sessionRoot = parentOf(parentOf(sessionFolderOf(file.path) ?? ''));
  for (const { target, at, bases } of [pathReferences, parentReferences].flatMap(
    (type) => facts?.of(type) ?? [],
  )) {
    if (!(at instanceof Field)) continue;
    const text = movedPath(workspace, target, [...bases, sessionRoot], moves);
    if (text === target) continue;
    const edits = NEEDS_NO_QUOTES.test(text) ? [{ span: at.span, text }] : setValue(at, text);
    for (const edit of edits) rewrite.replace({ file, span: edit.span }, edit.text);
  }
  const bases = ['', parentOf(file.path), sessionFolderOf(file.path) ?? packFolderOf(file.path) ?? ''];
  for (const { written, at } of occurrencesIn(workspace, file, kindsNamed('path'))) {
    const isLink = /\](?:\(|: +)<?$/.test(file.text.slice(Math.max(0, at.span.start - 8), at.span.start));
    const text = isLink ? written : movedPath(workspace, written, bases, moves);
    if (text !== written) rewrite.replace(at, text);
  }
}
