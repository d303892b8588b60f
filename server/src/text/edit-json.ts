import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import { type Edit, insertAt } from './edit';
import type { DataEditor } from './edit-data';
import type { Key, Source } from './field';
import { childNode } from './json';

/** Undefined if the JSON is broken. jsonc-parser's own `modify` would lay out the neighbouring lines anew. */
export function jsonEditor({ file, region, allowTrailingComma }: Source): DataEditor | undefined {
  const text = file.slice(region);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma });
  if (!tree || errors.length > 0) return undefined;
  // JSON on one line, such as a ledger entry, stays on one line.
  const step = /[\r\n]([ \t]+)\S/.exec(text)?.[1] ?? '';

  const nodeAt = (path: readonly Key[]): Node | undefined => path.reduce(childNode, tree);
  const marginOf = (node: Node): string =>
    /^[ \t]*/.exec(file.lineText(file.position(region.start + node.offset).line))?.[0] ?? '';
  const render = (value: unknown, margin: string): string =>
    JSON.stringify(value ?? null, undefined, step).replaceAll('\n', `\n${margin}`);
  const endOf = (node: Node): number => region.start + node.offset + node.length;

  const add = (container: Node, label: string, value: unknown): Edit => {
    const last = container.children?.at(-1);
    const before = text.slice(container.offset, last?.offset);
    if (last && /[\r\n]/.test(before.slice(before.trimEnd().length))) {
      const entry = `\n${marginOf(last)}${label}${render(value, marginOf(last))}`;
      // A comment stays on the line that it is about.
      const [remark = '', comma] = /^(,)?[ \t]*\/\/.*/.exec(file.text.slice(endOf(last), region.end)) ?? [];
      const span = { start: endOf(last), end: endOf(last) + remark.length };
      return { span, text: comma ? `${remark}${entry},` : `,${remark}${entry}` };
    }
    const compact = label + JSON.stringify(value ?? null);
    if (last) return insertAt(endOf(last), `, ${compact}`);
    const margin = marginOf(container);
    const inside = region.start + container.offset + 1;
    const closing = /[\r\n]/.test(file.text.slice(inside, endOf(container))) ? '' : `\n${margin}`;
    return insertAt(
      inside,
      step ? `\n${margin}${step}${label}${render(value, margin + step)}${closing}` : compact,
    );
  };

  return {
    replace(path, value) {
      const node = nodeAt(path);
      return (
        node && {
          span: { start: region.start + node.offset, end: endOf(node) },
          text: render(value, marginOf(node)),
        }
      );
    },
    addKey(path, key, value) {
      const node = nodeAt(path);
      return node?.type === 'object' ? add(node, `${JSON.stringify(key)}: `, value) : undefined;
    },
    addItem(path, value) {
      const node = nodeAt(path);
      return node?.type === 'array' ? add(node, '', value) : undefined;
    },
  };
}
