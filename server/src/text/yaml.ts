import { boolCoreTag, FAILSAFE_SCHEMA, load, nullCoreTag } from 'js-yaml';
import { type Document, isMap, isNode, isScalar, isSeq, type Node, parseDocument, visit } from 'yaml';
import { messageOf } from '../host/errors';
import { emptyField, Field, type Key, type Place, type Source } from './field';
import { readFlatYaml } from './flat-yaml';
import type { Parsed } from './json';
import { limits } from './limits';
import { once } from './once';
import type { Report } from './problem';
import type { Located, Span, TextFile } from './text-file';

/** Numbers and dates stay the text that was typed: `010` and `1.10` are ids, and 30 February is a mistake. */
const textSchema = once(() => FAILSAFE_SCHEMA.withTags(nullCoreTag, boolCoreTag));
const ODD_SPACE_IN_SYNTAX = /^[ -]*(?:\w[\w.-]{0,80}:)?(?! )\p{Zs}/mu;

/**
 * js-yaml reads sound YAML several times faster than `yaml`, which is kept for what only it does:
 * positions, recovery from errors, and a limit on alias expansion.
 */
export function parseYaml(
  file: TextFile,
  report: Report,
  region: Span = { start: 0, end: file.text.length },
): Parsed {
  const result = (value: unknown, isWhole: boolean): Parsed => ({
    root: new Field(new YamlSource(file, region), value),
    isWhole,
  });
  const overLimit = (message: string): Parsed => {
    const line = file.lineSpan(file.position(region.start).line);
    report({ code: 'limit-exceeded', at: file.at(line.start, line.end), message });
    return { root: emptyField(file, 'yaml', region), isWhole: false };
  };

  const text = file.slice(region);
  if (hasTooManyParts(text)) {
    return overLimit(
      `This YAML has over ${limits.yamlParts} lines, keys and items, so it was not read. Split it.`,
    );
  }
  try {
    return result(
      readFlatYaml(text) ?? load(text, { schema: textSchema(), maxAliases: 0, maxDepth: limits.nesting }),
      true,
    );
  } catch (error) {
    if (messageOf(error).includes('maxDepth')) {
      return overLimit(
        `This YAML is nested more than ${limits.nesting} deep, so it was not read. Flatten it.`,
      );
    }
  }
  try {
    const document = parseWithPositions(text);
    const isWhole = reportFirstError(document, file, region, report);
    return result(recoverValue(document) ?? {}, isWhole);
  } catch {
    return overLimit('This YAML expands too far, so it was not read. Write its aliases out.');
  }
}

function hasTooManyParts(text: string): boolean {
  if (text.length <= limits.yamlParts) return false;
  const part = /\r\n|[\r\n,[{]|[:?-] /g;
  let parts = 0;
  while (parts <= limits.yamlParts && part.test(text)) parts++;
  return parts > limits.yamlParts;
}

export function parseWithPositions(text: string): Document.Parsed {
  // `yaml` takes no lone carriage return for a line end. The swap keeps every offset.
  return parseDocument(text.replace(/\r(?!\n)/g, '\n'), {
    schema: 'failsafe',
    customTags: ['null', 'bool'],
    prettyErrors: false,
    logLevel: 'error',
  });
}

/** Throws only where aliases expand past the limit. */
function recoverValue(document: Document.Parsed): unknown {
  try {
    return document.toJS();
  } catch (error) {
    if (isUnresolvedAlias(error)) return undefined;
    throw error;
  }
}

function isUnresolvedAlias(error: unknown): boolean {
  return messageOf(error).startsWith('Unresolved alias');
}

/** Only the first error is shown, as the later ones mostly follow from it. Gives true if there is none. */
function reportFirstError(document: Document.Parsed, file: TextFile, region: Span, report: Report): boolean {
  const error = document.errors[0] ?? unresolvedAlias(document);
  if (!error) return true;
  const space = oddSpaceIn(file, region);
  if (space) {
    const message =
      'Invalid YAML: this is a no-break or other special space, as pasted text often has. Type a plain space.';
    report({ code: 'syntax-error', at: space, message });
    return false;
  }
  const lastVisible = Math.max(0, file.slice(region).trimEnd().length - 1);
  const start = region.start + Math.min(error.pos[0], lastVisible);
  const end = Math.max(start, file.lineSpan(file.position(start).line).end);
  const reason = error.message.split('\n')[0] ?? '';
  const message = `Invalid YAML: ${reason}. Check brackets and indentation, and quote text that holds ":", "#" or "*".`;
  report({ code: 'syntax-error', at: file.at(start, end), message });
  return false;
}

/** One that looks like indentation, or the gap after a colon or a dash, where plain spaces would mend the YAML. */
function oddSpaceIn(file: TextFile, region: Span): Located | undefined {
  const text = file.slice(region);
  const match = ODD_SPACE_IN_SYNTAX.exec(text);
  if (!match || parseWithPositions(text.replace(/\p{Zs}/gu, ' ')).errors.length > 0) return undefined;
  const end = region.start + match.index + match[0].length;
  return file.at(end - 1, end);
}

function unresolvedAlias(document: Document.Parsed): { pos: [number]; message: string } | undefined {
  let found: { pos: [number]; message: string } | undefined;
  const anchors = new Set<string>();
  visit(document, {
    Value: (_key, node) => {
      if (node.anchor) anchors.add(node.anchor);
    },
    Alias: (_key, alias) => {
      if (anchors.has(alias.source)) return;
      found ??= { pos: [alias.range?.[0] ?? 0], message: `*${alias.source} names no anchor` };
    },
  });
  return found;
}

class YamlSource implements Source {
  readonly syntax = 'yaml';
  private document: Document.Parsed | undefined;

  constructor(
    readonly file: TextFile,
    readonly region: Span,
  ) {}

  locate(path: readonly Key[]): Place | undefined {
    this.document ??= parseWithPositions(this.file.slice(this.region));
    const { key, value } = path.reduce<Slot>((slot, step) => childSlot(slot.value, step), {
      value: this.document.contents,
    });
    const keySpan = isNode(key) ? this.spanOf(key) : undefined;
    const valueSpan = isNode(value)
      ? this.spanOf(value)
      : keySpan && { start: keySpan.end, end: keySpan.end };
    return valueSpan && { value: valueSpan, key: keySpan };
  }

  private spanOf(node: Node): Span {
    const [from = 0, to = 0] = node.range ?? [];
    const start = this.region.start + from;
    const length = this.file.text.slice(start, this.region.start + to).trimEnd().length;
    const quote = isScalar(node) && node.type?.startsWith('QUOTE') && length > 2 ? 1 : 0;
    return { start: start + quote, end: start + length - quote };
  }
}

interface Slot {
  readonly key?: unknown;
  readonly value?: unknown;
}

export function childSlot(node: unknown, key: Key): Slot {
  if (isSeq(node)) return typeof key === 'number' ? { value: node.items[key] } : {};
  if (!isMap(node)) return {};
  return node.items.findLast((pair) => isScalar(pair.key) && String(pair.key.value) === key) ?? {};
}
