import { findFrontMatter, type FrontMatterBlock, parseFrontMatter } from './front-matter';
import type { Parsed } from './json';
import { limits } from './limits';
import { blockTokens, plainText } from './markdown-syntax';
import type { Report } from './problem';
import { findTables, normalizeLabel, type Table } from './table';
import { contains, type Located, type Span, type TextFile } from './text-file';

/** A heading, a paragraph or the first paragraph of a list item. `span` covers its inline Markdown. */
export interface Block extends Located {
  readonly kind: 'heading' | 'paragraph' | 'item';
  /** 1 to 6 for a heading, the depth of nesting from 1 for an item, 0 for a paragraph. */
  readonly level: number;
  readonly markdown: string;
}

export interface Section {
  readonly heading: Block;
  /** From the line after the heading to the next heading of the same or a higher level. */
  readonly body: Span;
}

interface Structure {
  readonly blocks: Block[];
  /** For each line, 1 if it is front matter, code or an HTML comment. */
  readonly hidden: Uint8Array;
}

const MAY_NEST_DEEPLY = /^[ \t>*+\d.)-]{99}/m;

/** A Markdown file. Its body is parsed on first use, which many files never see. */
export class Markdown {
  readonly frontMatterBlock: FrontMatterBlock | undefined;
  readonly frontMatter: Parsed | undefined;
  private knownStructure: Structure | undefined;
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

  get headings(): Block[] {
    return this.blocks.filter((block) => block.kind === 'heading');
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
    return this.structure.hidden[line] === 0;
  }

  /** The first section with one of these lower-case names, whatever its level, case or numbering. */
  section(...names: readonly string[]): Section | undefined {
    const { headings } = this;
    const index = headings.findIndex((heading) =>
      names.includes(normalizeLabel(plainText(heading.markdown).replace(/^[\d.]+\s/, ''))),
    );
    const heading = headings[index];
    if (!heading) return undefined;
    const next = headings.slice(index + 1).find((later) => later.level <= heading.level);
    const lineAt = (offset: number): number => this.file.position(offset).line;
    const lastLine = lineAt(heading.span.end);
    const isUnderlined = !this.file.lineText(lastLine).trimStart().startsWith('#');
    const start = this.file.lineStart(lastLine + (isUnderlined ? 2 : 1));
    return {
      heading,
      body: { start, end: next ? this.file.lineStart(lineAt(next.span.start)) : this.file.text.length },
    };
  }

  tablesIn({ body }: Section): Table[] {
    return this.tables.filter((table) => contains(body, table.header.span.start));
  }

  blocksIn({ body }: Section): Block[] {
    return this.blocks.filter((block) => contains(body, block.span.start));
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

function readStructure(file: TextFile, bodyStart: number): Structure {
  const firstLine = file.position(bodyStart).line;
  const hidden = new Uint8Array(file.lineCount).fill(1, 0, firstLine);
  const blocks: Block[] = [];
  const tokens = blockTokens(file.text.slice(bodyStart));
  let listDepth = 0;
  tokens.forEach((token, index) => {
    if (token.type === 'list_item_open' || token.type === 'list_item_close') listDepth += token.nesting;
    if (!token.map) return;
    const [from, to] = [firstLine + token.map[0], firstLine + token.map[1]];
    const isComment = token.type === 'html_block' && token.content.trimStart().startsWith('<!--');
    if (token.type === 'fence' || token.type === 'code_block' || isComment) hidden.fill(1, from, to);
    if (token.type !== 'inline') return;

    const opening = tokens[index - 1];
    const { content: markdown } = token;
    // A rule typed straight under a table makes the table an underlined heading in CommonMark.
    const isHeading = opening?.type === 'heading_open' && !/\n[ |:-]*\|/.test(markdown);
    const isItem = tokens[index - 2]?.type === 'list_item_open';
    blocks.push({
      file,
      span: inlineSpan(file, markdown, from),
      markdown,
      kind: isHeading ? 'heading' : isItem ? 'item' : 'paragraph',
      level: isHeading ? Number(opening.tag.slice(1)) : isItem ? listDepth : 0,
    });
  });
  return { blocks, hidden };
}

/** markdown-it gives lines only, so the content is looked up in its first and last line. */
function inlineSpan(file: TextFile, content: string, firstLine: number): Span {
  const lines = content.split('\n');
  const offsetOf = (text: string, line: number): number =>
    file.lineStart(line) + Math.max(0, file.lineText(line).lastIndexOf(text));
  const last = (lines.at(-1) ?? '').trim();
  const start = offsetOf((lines[0] ?? '').trim(), firstLine);
  return { start, end: Math.max(start, offsetOf(last, firstLine + lines.length - 1) + last.length) };
}
