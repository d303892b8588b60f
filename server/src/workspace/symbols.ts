/** Which symbol stands where. All of it is worked out on request, so a check pays nothing for it. */
import { compareText } from '../host/repo-path';
import { Field, roughSpanOf } from '../text/field';
import { Markdown } from '../text/markdown';
import { ignoreProblems } from '../text/problem';
import type { Located, Span, TextFile } from '../text/text-file';
import { type Naming, type SymbolKind, type SymbolKindName, symbolKinds } from './symbol-kinds';
import type { Workspace } from './workspace';

export interface ForgeSymbol {
  readonly kind: SymbolKindName;
  readonly key: string;
}

/** `at` covers the name as it is written, without quotes or markup. */
export interface Occurrence extends ForgeSymbol, Naming {}

/** The symbol that the cursor is in, or just behind. `file` is the workspace's own text of an artifact. */
export function symbolAt(workspace: Workspace, file: TextFile, offset: number): Occurrence | undefined {
  const line = file.lineSpan(file.position(offset).line);
  return occurrencesIn(workspace, file, symbolKinds, line).findLast(
    ({ at }) => at.span.start <= offset && offset <= at.span.end,
  );
}

export function definitionOf(workspace: Workspace, { kind, key }: ForgeSymbol): Located | undefined {
  return kindsNamed(kind)[0]?.definition(key, workspace);
}

/** Every place in the artifacts that names a symbol, each once, by path and then by position. */
export function occurrencesOf(workspace: Workspace, { kind, key }: ForgeSymbol): Occurrence[] {
  const kinds = kindsNamed(kind);
  const spellings = (kinds[0]?.spellings?.(key, workspace) ?? [key]).map((text) => text.toLowerCase());
  const mayName = (text: string): boolean => {
    const lowered = text.toLowerCase();
    return spellings.some((spelling) => lowered.includes(spelling));
  };
  return [...workspace.facts.paths].sort(compareText).flatMap((path) => {
    const file = workspace.file(path);
    if (!file || !mayName(file.text)) return [];
    const isWanted = (naming: Naming): boolean => naming.key === key;
    const lines = Array.from({ length: file.lineCount }, (_, line) => file.lineSpan(line));
    const texts = lines.filter((line) => mayName(file.slice(line)));
    return inOrder([
      ...stated(workspace, file, kinds, wholeOf(file), isWanted),
      ...texts.flatMap((line) => mentioned(workspace, file, kinds, line)).filter(isWanted),
    ]);
  });
}

/** The symbols in a file, or in a stretch of it, in order. */
export function occurrencesIn(
  workspace: Workspace,
  file: TextFile,
  kinds: readonly SymbolKind[] = symbolKinds,
  within: Span = wholeOf(file),
): Occurrence[] {
  return inOrder([...stated(workspace, file, kinds, within), ...mentioned(workspace, file, kinds, within)]);
}

/** Only those that the file's facts hold, which spares reading its prose. */
export function statedIn(workspace: Workspace, file: TextFile, kinds: readonly SymbolKind[]): Occurrence[] {
  return inOrder(stated(workspace, file, kinds, wholeOf(file)));
}

export function kindsNamed(...names: readonly SymbolKindName[]): SymbolKind[] {
  return symbolKinds.filter(({ name }) => names.includes(name));
}

/** A Markdown file's structure, kept for as long as this version of its text is. */
export function markdownOf(workspace: Workspace, file: TextFile): Markdown | undefined {
  if (!/\.mdc?$/i.test(file.path)) return undefined;
  const known = workspace.derive(markdownCache);
  const markdown = known.get(file) ?? new Markdown(file, ignoreProblems);
  known.set(file, markdown);
  return markdown;
}

/** Whether an offset lies in a code block or a comment, whose ids and paths are only examples. */
export function isExample(workspace: Workspace, file: TextFile, offset: number): boolean {
  const markdown = markdownOf(workspace, file);
  return !!markdown && offset >= markdown.bodyStart && !markdown.isProse(file.position(offset).line);
}

function markdownCache(): WeakMap<TextFile, Markdown> {
  return new WeakMap();
}

function stated(
  workspace: Workspace,
  file: TextFile,
  kinds: readonly SymbolKind[],
  within: Span,
  isWanted: (naming: Naming) => boolean = () => true,
): Occurrence[] {
  const facts = workspace.facts.ofFile(file.path);
  return kinds.flatMap((kind) =>
    kind.facts.flatMap((reading) =>
      (facts?.of(reading.type) ?? []).flatMap((fact) => {
        const { start, end } = roughSpanOf(fact.at);
        const naming = start <= within.end && within.start <= end && reading.naming(fact, workspace);
        const at = naming && isWanted(naming) && placeOfName(naming);
        return at ? { ...naming, kind: kind.name, at } : [];
      }),
    ),
  );
}

/** None where the name is not written in the text, as with an item that only its file's name declares. */
function placeOfName({ at, written }: Naming): Located | undefined {
  const text = at.file.slice(at.span);
  const index = text.includes(written)
    ? text.indexOf(written)
    : text.toLowerCase().indexOf(written.toLowerCase());
  if (index >= 0) return at.file.at(at.span.start + index, at.span.start + index + written.length);
  // Escapes make a string's text differ from its value.
  return at instanceof Field && at.text !== undefined ? at : undefined;
}

function mentioned(
  workspace: Workspace,
  file: TextFile,
  kinds: readonly SymbolKind[],
  span: Span,
): Occurrence[] {
  return kinds
    .flatMap((kind) =>
      kind.mentionsIn({ file, span }, workspace).map((naming) => ({ ...naming, kind: kind.name })),
    )
    .filter(({ at }) => !isExample(workspace, file, at.span.start));
}

/** Of those that start at one place, the first is kept. */
function inOrder(occurrences: readonly Occurrence[]): Occurrence[] {
  const byStart = new Map(occurrences.toReversed().map((found) => [found.at.span.start, found]));
  return [...byStart].sort(([a], [b]) => a - b).map(([, found]) => found);
}

function wholeOf(file: TextFile): Span {
  return { start: 0, end: file.text.length };
}
