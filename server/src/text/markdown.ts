import { findFrontMatter, type FrontMatterBlock, parseFrontMatter } from './front-matter';
import type { Parsed } from './json';
import { limits } from './limits';
import { type Block, readStructure, type Structure } from './markdown-structure';
import { blockTokens, plainText } from './markdown-syntax';
import type { Report } from './problem';
import { findTables, normalizeLabel, type Table } from './table';
import { contains, type Span, type TextFile } from './text-file';

export type { Block } from './markdown-structure';

export interface Section {
  readonly heading: Block;
  /** From the line after the heading to the next heading of the same or a higher level. */
  readonly body: Span;
}

const MAY_NEST_DEEPLY = /^[ \t>*+\d.)-]{99}/m;

/** A Markdown file. Its body is parsed on first use, which many files never see. */
export class Markdown {
  readonly frontMatterBlock: FrontMatterBlock | undefined;
  readonly frontMatter: Parsed | undefined;
  private knownStructure: Structure | undefined;
  private knownHeadings: readonly Block[] | undefined;
  private headingNames: readonly string[] | undefined;
  private hiddenLines: Uint8Array | undefined;
  private knownTables: Table[] | undefined;

  constructor(
    readonly file: TextFile,
    report: Report,
  ) {
    this.frontMatterBlock = findFrontMatter(file, report);
    this.frontMatter = this.frontMatterBlock && parseFrontMatter(file, this.frontMatterBlock, report);
    reportDeepNesting(file, this.bodyStart, report);
  }

  get bodyStart(): number {
    return this.frontMatterBlock?.bodyStart ?? 0;
  }

  get blocks(): readonly Block[] {
    return this.structure.blocks;
  }

  get headings(): readonly Block[] {
    return (this.knownHeadings ??= this.blocks.filter((block) => block.kind === 'heading'));
  }

  /** The text of the first heading. */
  get title(): string | undefined {
    const heading = this.blocks.find((block) => block.kind === 'heading');
    return heading && plainText(heading.markdown);
  }

  get tables(): readonly Table[] {
    return (this.knownTables ??= findTables(this.file, (line) => this.isProse(line)));
  }

  /** False for front matter, code blocks and comments, whose ids and links are only examples. */
  isProse(line: number): boolean {
    if (this.bodyStart === 0 && this.structure.hidden.length === 0) return line < this.file.lineCount;
    return (this.hiddenLines ??= this.markHiddenLines())[line] === 0;
  }

  /** The first section with one of these lower-case names, whatever its level, case or numbering. */
  section(...names: readonly string[]): Section | undefined {
    const { headings } = this;
    this.headingNames ??= headings.map(({ markdown }) =>
      normalizeLabel(plainText(markdown).replace(/^[\d.]+\s/, '')),
    );
    const index = this.headingNames.findIndex((name) => names.includes(name));
    const heading = headings[index];
    if (!heading) return undefined;
    const next = headings.find((later, at) => at > index && later.level <= heading.level);
    const lastLine = this.file.lineAt(heading.span.end);
    const isUnderlined = !this.file.lineText(lastLine).trimStart().startsWith('#');
    const start = this.file.lineStart(lastLine + (isUnderlined ? 2 : 1));
    return {
      heading,
      body: {
        start,
        end: next ? this.file.lineStart(this.file.lineAt(next.span.start)) : this.file.text.length,
      },
    };
  }

  tablesIn({ body }: Section): Table[] {
    return this.tables.filter((table) => contains(body, table.header.span.start));
  }

  blocksIn({ body }: Section): Block[] {
    return this.blocks.filter((block) => contains(body, block.span.start));
  }

  private markHiddenLines(): Uint8Array {
    const { file } = this;
    const marks = new Uint8Array(file.lineCount).fill(1, 0, file.lineAt(this.bodyStart));
    for (const { start, end } of this.structure.hidden)
      marks.fill(1, file.lineAt(start), file.lineAt(end) + 1);
    return marks;
  }

  private get structure(): Structure {
    return (this.knownStructure ??= readStructure(this.file, this.bodyStart));
  }
}

/** markdown-it leaves out what lies deeper without a word. */
function reportDeepNesting(file: TextFile, bodyStart: number, report: Report): void {
  if (!MAY_NEST_DEEPLY.test(file.text)) return;
  const deepest = blockTokens(file.text.slice(bodyStart)).find(
    ({ level, type }) => level >= limits.nesting - 1 && /^(?:blockquote|list_item)_open$/.test(type),
  );
  if (!deepest?.map) return;
  const start = file.lineStart(file.position(bodyStart).line + deepest.map[0]);
  const message = 'These quotes or lists are nested too deep, so their text was not read. Flatten them.';
  report({ code: 'limit-exceeded', at: file.at(start, start + 1), message });
}
