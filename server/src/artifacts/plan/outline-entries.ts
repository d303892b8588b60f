import type { Block, Markdown } from '../../text/markdown';
import { plainText } from '../../text/markdown-syntax';
import type { Table } from '../../text/table';
import { idInHeading, kindUnder, type LabelledId, splitLabelledId } from './labelled-id';
import { followsScheme, isUnmistakable, locate } from './mentions';
import { type Detail, tableEntries } from './table-entries';
import type { WorkEntry, WorkOrigin } from './work-entry';
import { familyOf, impliedAncestors, impliedParent } from './work-id';

export const TASK_BOX = /^\[([ xX])\]\s+/;

/** The items of a plan document, from its headings, tables and checklists, in the order of the file. */
export function outlineEntries(markdown: Markdown, origin: WorkOrigin, detail?: Detail): WorkEntry[] {
  const start = (part: Block | Table): number => ('header' in part ? part.header : part).span.start;
  const parts = [...markdown.blocks, ...markdown.tables].sort((a, b) => start(a) - start(b));
  const entries: WorkEntry[] = [];
  let enclosing: { level: number; entry: WorkEntry }[] = [];
  for (const part of parts) {
    const level = 'kind' in part && part.kind === 'heading' ? part.level : undefined;
    if (level) enclosing = enclosing.filter((heading) => heading.level < level);
    for (const entry of 'header' in part ? tableEntries(part, origin, detail) : blockEntries(part, origin)) {
      entries.push(under(enclosing.at(-1)?.entry, entry));
      if (level) enclosing.push({ level, entry });
    }
  }
  return [...numberedGroups(markdown, entries, origin), ...entries];
}

export function declaresItem(heading: Block): boolean {
  return idInHeading(firstLine(heading.markdown)) !== undefined;
}

/** Whether the id can make an item of a numbered heading or list item, anywhere in its file. */
export function impliesGroup(id: string): boolean {
  return familyOf(id) === 'dotted' && id.indexOf('.') !== id.lastIndexOf('.');
}

/** An id that does not spell out its parent belongs to the heading that it stands under. */
function under(heading: WorkEntry | undefined, entry: WorkEntry): WorkEntry {
  if (!heading || entry.parent || familyOf(entry.id) === 'wbs' || impliedParent(entry.id)) return entry;
  return { ...entry, parent: { target: heading.id, at: entry.at, isLoose: true, isFromHeading: true } };
}

function blockEntries(block: Block, origin: WorkOrigin): WorkEntry[] {
  if (block.kind === 'paragraph') return [];
  const box = block.kind === 'item' ? TASK_BOX.exec(block.markdown) : null;
  const text = firstLine(block.markdown.slice(box?.[0].length));
  const found = block.kind === 'heading' ? idInHeading(text) : idInItem(text, box !== null);
  if (!found) return [];
  const status = box ? (box[1] === ' ' ? 'backlog' : 'done') : undefined;
  return [{ ...toEntry(found, block, origin), status }];
}

/** Without a box an item is more often a remark, so it takes the full form: `M1E1S1 — Title`. */
function idInItem(text: string, hasBox: boolean): LabelledId | undefined {
  const found = splitLabelledId(text);
  if (!found || !followsScheme(found.id)) return undefined;
  if (hasBox) return /^M\d+$/i.test(found.id) && !found.standsApart ? undefined : found;
  return isUnmistakable(found.id) && found.standsApart && found.title ? found : undefined;
}

/** `1.2 Payments` is an item only where 1.2.1 is one; otherwise it is a numbered section. */
function numberedGroups(markdown: Markdown, entries: readonly WorkEntry[], origin: WorkOrigin): WorkEntry[] {
  const groups = new Set<string>();
  for (const { id } of entries.filter((entry) => impliesGroup(entry.id))) {
    for (const above of impliedAncestors(id)) if (above.includes('.')) groups.add(above);
  }
  if (groups.size === 0) return [];
  return markdown.blocks.flatMap((block) => {
    const found = block.kind === 'paragraph' ? undefined : splitLabelledId(firstLine(block.markdown));
    return found && !found.label && groups.has(found.id) ? toEntry(found, block, origin) : [];
  });
}

function toEntry({ id, title, label }: LabelledId, block: Block, origin: WorkOrigin): WorkEntry {
  return { id, at: locate(id, block), origin, title, kind: kindUnder(label, id) };
}

function firstLine(markdown: string): string {
  return plainText(markdown.split('\n', 1)[0] ?? '');
}
