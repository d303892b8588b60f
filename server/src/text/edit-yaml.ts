import { isCollection, isMap, isNode, isPair, isScalar, isSeq, type YAMLMap, type YAMLSeq } from 'yaml';
import { type Edit, insertAt } from './edit';
import type { DataEditor } from './edit-data';
import type { Key, Source } from './field';
import { fitsOneLine, inlineYaml, renderYaml, yamlItemLines, yamlLines } from './render-data';
import { childSlot, parseWithPositions } from './yaml';

/** Undefined if the YAML is broken. Printing the parsed document would lay all of it out anew. */
export function yamlEditor(source: Source): DataEditor | undefined {
  const document = parseWithPositions(source.file.slice(source.region));
  return document.errors.length > 0 ? undefined : new YamlEditor(source, document.contents);
}

class YamlEditor implements DataEditor {
  constructor(
    private readonly source: Source,
    private readonly root: unknown,
  ) {}

  replace(path: readonly Key[], value: unknown): Edit | undefined {
    const step = path.at(-1);
    if (step === undefined) return this.replaceRoot(value);
    const parent = this.nodeAt(path.slice(0, -1));
    const { key, value: node } = childSlot(parent, step);
    if (!isCollection(parent) || (!isNode(key) && !isNode(node))) return undefined;

    const span = { start: this.startOf(node), end: this.endOf(node) };
    const isWritten = isNode(node) && span.end > span.start;
    const isInline = parent.flow === true || fitsOneLine(value);
    if (!isNode(key)) return { span, text: (isWritten ? '' : ' ') + inlineYaml(value) };
    if (isWritten && isInline && !isBlock(node)) return { span, text: inlineYaml(value) };

    const start = this.endOf(key);
    const colonEnd = this.colonEnd(start);
    const between = isWritten ? this.text.slice(colonEnd, span.start) : '';
    const comments = between.includes('#') ? between.trimEnd() : '';
    const text = isInline
      ? `: ${inlineYaml(value)}${comments}`
      : `:${comments}${indented(yamlLines(value), this.columnOf(parent) + 2)}`;
    return { span: { start, end: isWritten ? span.end : colonEnd }, text };
  }

  addKey(path: readonly Key[], key: string, value: unknown): Edit | undefined {
    const node = this.nodeAt(path);
    if (!isMap(node)) return undefined;
    return this.add(node, `${inlineYaml(key)}: ${inlineYaml(value)}`, yamlLines({ [key]: value ?? null }));
  }

  addItem(path: readonly Key[], value: unknown): Edit | undefined {
    const node = this.nodeAt(path);
    return isSeq(node) ? this.add(node, inlineYaml(value), yamlItemLines(value)) : undefined;
  }

  private add(collection: YAMLMap | YAMLSeq, inline: string, lines: readonly string[]): Edit {
    const { file } = this.source;
    const last = collection.items.at(-1);
    if (last === undefined) return insertAt(this.startOf(collection) + 1, inline);
    if (collection.flow) return insertAt(this.endOf(last), `, ${inline}`);
    const lineEnd = file.lineSpan(file.position(this.endOf(last)).line).end;
    return insertAt(lineEnd, indented(lines, this.columnOf(collection)));
  }

  private replaceRoot(value: unknown): Edit {
    const { region } = this.source;
    const span = { start: this.startOf(this.root), end: this.endOf(this.root) };
    if (span.end > span.start) return { span, text: renderYaml(value).trimEnd() };
    const isLineOpen = region.end > region.start && !/[\r\n]/.test(this.text.charAt(region.end - 1));
    return insertAt(region.end, (isLineOpen ? '\n' : '') + renderYaml(value));
  }

  private get text(): string {
    return this.source.file.text;
  }

  private nodeAt(path: readonly Key[]): unknown {
    return path.reduce((node, step) => childSlot(node, step).value, this.root);
  }

  private startOf(node: unknown): number {
    return this.source.region.start + ((isNode(node) ? node.range?.[0] : undefined) ?? 0);
  }

  private columnOf(node: unknown): number {
    return this.source.file.position(this.startOf(node)).character;
  }

  /** Where a node's own text ends. The parser counts later comments and blank lines to a block. */
  private endOf(node: unknown): number {
    if (isPair(node)) {
      const end = this.endOf(node.value);
      return end > this.startOf(node.value) ? end : this.colonEnd(this.endOf(node.key));
    }
    if (isCollection(node) && !node.flow) return this.endOf(node.items.at(-1));
    const start = this.startOf(node);
    const end = this.source.region.start + ((isNode(node) ? node.range?.[1] : undefined) ?? 0);
    return start + this.text.slice(start, end).trimEnd().length;
  }

  private colonEnd(keyEnd: number): number {
    const colon = /[ \t]*:/y;
    colon.lastIndex = keyEnd;
    return colon.test(this.text) ? colon.lastIndex : keyEnd;
  }
}

function isBlock(node: unknown): boolean {
  return isCollection(node) ? !node.flow : isScalar(node) && node.type?.startsWith('BLOCK') === true;
}

function indented(lines: readonly string[], column: number): string {
  return lines.map((line) => `\n${' '.repeat(column)}${line}`).join('');
}
