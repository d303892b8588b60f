/** Where a new item goes in a Markdown plan: a table's row, a heading or a list item, as its `model` is. */
import { outlineEntries } from '../../artifacts/plan/outline-entries';
import type { WorkEntry } from '../../artifacts/plan/work-entry';
import { workKey } from '../../artifacts/references';
import { type Edit, insertAt } from '../../text/edit';
import { addRow, renderTable } from '../../text/edit-table';
import type { Block, Markdown } from '../../text/markdown';
import { escapeMarkdown, plainText } from '../../text/markdown-syntax';
import { cellSources, columnNamed, renderForm } from '../../text/named-row';
import type { Table } from '../../text/table';
import { contains, type Span } from '../../text/text-file';
import type { Workspace } from '../../workspace/workspace';
import { comesBefore, lineAbove, type NewItem, parentOfId, type Written } from './new-item';
import { levelOf, shapeOf } from './next-id';
import { fitRow, planCells, planForm, rowOf } from './plan-row';

const LINE_START = /^(\s*)(#+|[-*+]|\d+[.)])?\s*(\[[ xX]\] )?/;

export class PlanOutline {
  /** The first declaration of each id, in the order of the file. Later tables only add to it. */
  private readonly entries: readonly WorkEntry[];
  private readonly above: readonly string[];

  constructor(
    private readonly workspace: Workspace,
    private readonly markdown: Markdown,
    private readonly item: NewItem,
  ) {
    const all = outlineEntries(markdown, 'wbs');
    const titledFirst = [...all.filter(({ title }) => title), ...all.filter(({ title }) => !title)];
    const firsts = new Map(titledFirst.toReversed().map((entry) => [workKey(entry.id), entry]));
    this.entries = [...firsts.values()].sort((a, b) => a.at.span.start - b.at.span.start);
    this.above = lineAbove(workspace, item.parent).map(workKey);
  }

  add(): { edits: Edit[]; written: Written } {
    const { item, entries } = this;
    const peers = entries.filter(
      ({ id }) => shapeOf(id) === shapeOf(item.id) && !this.above.includes(workKey(id)),
    );
    const sibling = peers.findLast(
      ({ id }) => workKey(parentOfId(this.workspace, id) ?? '') === (this.above[0] ?? ''),
    );
    const home = this.home();
    const near = peers.filter(({ at }) => contains(home, at.span.start));
    const neighbour = sibling ?? near.findLast(({ id }) => comesBefore(id, item.id)) ?? near[0];
    const parent = entries.find(({ id }) => workKey(id) === this.above[0]);
    const model = neighbour ?? peers.at(-1);

    const parentTable = parent && this.tableOf(parent);
    const table = model && this.tableOf(model);
    if (table && neighbour) return this.inTable(table, model);
    if (parentTable && columnNamed(parentTable, ['ID', 'WBS ID', 'WBS']) >= 0)
      return this.inTable(parentTable, parent);
    if (table) {
      const { cells, written } = fitRow(this.workspace, table, model, item);
      return {
        edits: this.blockAt(home.end, renderTable(cellSources(table.header), [cells.map(escapeMarkdown)])),
        written,
      };
    }
    if (model && this.headingOf(model)) return { edits: this.asHeading(model, sibling, parent), written: [] };
    const listed = model ?? (parent && !parentTable && !this.headingOf(parent) ? parent : undefined);
    if (listed) return { edits: this.asListItem(listed, sibling ?? parent), written: [] };
    return this.inNewForm(parent);
  }

  /** After the rows that sort before it, so that it stands with its siblings. */
  private inTable(table: Table, model: WorkEntry): { edits: Edit[]; written: Written } {
    const { cells, written } = fitRow(this.workspace, table, model, this.item);
    const previous = this.entries.findLast(
      (entry) => rowOf(table, entry) && comesBefore(entry.id, this.item.id),
    );
    const row = previous && rowOf(table, previous);
    const rows = table.rows.slice(0, row ? table.rows.indexOf(row) + 1 : 0);
    return { edits: addRow({ ...table, rows }, cells.map(escapeMarkdown), () => false), written };
  }

  private asHeading(model: WorkEntry, sibling?: WorkEntry, parent?: WorkEntry): Edit[] {
    const after = (sibling && this.headingOf(sibling)) ?? (parent && this.headingOf(parent));
    return this.blockAt((after ? this.sectionOf(after) : this.home()).end, this.lineLike(model));
  }

  private asListItem(model: WorkEntry, after: WorkEntry | undefined): Edit[] {
    const { file } = this.markdown;
    const isUnderModel = workKey(model.id) === this.above[0];
    const text = (isUnderModel ? '  ' : '') + this.lineLike(model, isUnderModel);
    if (!after || this.headingOf(after) || this.tableOf(after))
      return this.blockAt(this.home().end, text.trimStart());
    const indentOf = (line: number): number => file.lineText(line).search(/\S/);
    const first = file.position(after.at.span.start).line;
    let last = first;
    for (let line = first + 1; line < file.lineCount; line++) {
      if (indentOf(line) > indentOf(first) || file.lineText(line).includes(`${after.id}.`)) last = line;
      else if (indentOf(line) >= 0) break;
    }
    return [insertAt(file.lineSpan(last).end, `\n${text}`)];
  }

  /** The first of its level, in the form of the methodology's template. */
  private inNewForm(parent: WorkEntry | undefined): { edits: Edit[]; written: Written } {
    const { id, title } = this.item;
    const { end } = this.home();
    const level = levelOf(id);
    if (level === 'Milestone' || level === 'Epic') {
      const depth = Math.min(6, ((parent && this.headingOf(parent))?.level ?? 1) + 1);
      return {
        edits: this.blockAt(end, `${'#'.repeat(depth)} ${level}: ${id} — ${escapeMarkdown(title)}`),
        written: [],
      };
    }
    const cells = Object.entries(planCells(this.item)).map(
      ([key, text]) => [key, escapeMarkdown(text ?? '')] as const,
    );
    const edits = this.blockAt(end, renderForm<string>(planForm(id), [Object.fromEntries(cells)]));
    return { edits, written: ['parent', 'dependsOn', 'acceptance', 'phase', 'estimate'] };
  }

  /** With the model's marker, label and separator: `#### Epic: M1E2 — Title`, `- [ ] 1.2.3 Title`. */
  private lineLike(model: WorkEntry, dropsLabel = false): string {
    const { file } = this.markdown;
    const line = file.lineText(file.position(model.at.span.start).line);
    const [start = '', indent = '', marker = '##', box] = LINE_START.exec(line) ?? [];
    const [before = '', after = ''] = plainText(line.slice(start.length)).split(model.id);
    const label = dropsLabel ? '' : (/\p{L}[\p{L} ]*:? $/u.exec(before)?.[0] ?? '');
    const separator = /^[.:]? ?[—–-]? /.exec(after)?.[0] ?? ' — ';
    return `${indent}${marker} ${box ? '[ ] ' : ''}${label}${this.item.id}${separator}${escapeMarkdown(this.item.title)}`;
  }

  /** The section of the nearest ancestor that is a heading, else the whole file. */
  private home(): Span {
    const [heading] = this.above.flatMap((key) =>
      this.entries.flatMap((entry) => (workKey(entry.id) === key ? (this.headingOf(entry) ?? []) : [])),
    );
    return heading ? this.sectionOf(heading) : { start: 0, end: this.markdown.file.text.length };
  }

  private sectionOf({ span, level }: Block): Span {
    const { file, headings } = this.markdown;
    const next = headings.find((later) => later.span.start > span.start && later.level <= level);
    return {
      start: span.start,
      end: next ? file.lineStart(file.position(next.span.start).line) : file.text.length,
    };
  }

  /** After the last text before `end`, and above a rule that closes the section. */
  private blockAt(end: number, block: string): Edit[] {
    const { text } = this.markdown.file;
    const offset = text
      .slice(0, end)
      .trimEnd()
      .replace(/\n\r?\n-{3,}$/, '')
      .trimEnd().length;
    const isFollowed = /^[ \t]*\r?\n[ \t]*\S/.test(text.slice(offset));
    return [insertAt(offset, `\n\n${block}${isFollowed ? '\n' : ''}`)];
  }

  private tableOf(entry: WorkEntry): Table | undefined {
    return this.markdown.tables.find((table) => rowOf(table, entry));
  }

  private headingOf({ at }: WorkEntry): Block | undefined {
    return this.markdown.headings.find(({ span }) => contains(span, at.span.start));
  }
}
